package org.isaw.core.engines.dfs;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.isaw.core.plan.Cancellation;
import org.isaw.core.problem.lattice.Lattice;
import org.isaw.core.problem.lattice.Site;
import org.isaw.core.problem.model.WalkModel;
import org.isaw.core.table.Count;
import org.isaw.core.table.Histogram;

/** Visits every walk, one at a time, and uses no symmetry. Keep it obvious: every other engine is tested against it. */
final class DepthFirstSearch {
    private record Outcome(int x, int y, int z, int m, int b) {}

    private final int n;
    private final Destination destination;
    private final Site[] bonds;
    private final boolean mayRevisit;
    private final int side;
    private final int[] contactOffsets;
    /** 1 if the site before lies at a contact's offset, where it is seen but is no contact. */
    private final int siteBefore;
    // A site has at most n / 2 + 1 visits, which fits for every length that is allowed.
    private final byte[] visits;
    // One is added at a time, so 63 bits outlast any run.
    private final Map<Outcome, long[]> outcomes = new HashMap<>();

    DepthFirstSearch(Lattice lattice, WalkModel model, int n, Destination destination) {
        if (n < 1 || n > DepthFirstCounter.MAX_LENGTH) {
            throw new IllegalArgumentException("no depth-first count of n = " + n);
        }
        this.n = n;
        this.destination = destination;
        this.bonds = lattice.bonds().toArray(Site[]::new);
        this.mayRevisit = model.mayRevisit();
        this.side = side(n);
        List<Site> offsets = model.contactOffsets(lattice);
        this.contactOffsets =
                offsets.stream().mapToInt(to -> offset(to.x(), to.y(), to.z())).toArray();
        this.siteBefore = offsets.contains(lattice.axis()) ? 1 : 0;
        this.visits = new byte[side * side * side];
    }

    /** No bond changes a coordinate by more than 1, so a cube of this side holds every walk and its neighbours. */
    static int side(int n) {
        return 2 * n + 3;
    }

    /** The walks whose first step is one of the bonds {@code from <= bond < to}, by the site where they end. */
    Map<Site, Histogram> walks(int from, int to) {
        visits[index(0, 0, 0)]++;
        for (int bond = from; bond < to; bond++) {
            step(0, 0, 0, bond, n - 1, 0, 0);
        }
        visits[index(0, 0, 0)]--;

        Map<Site, List<Count>> cells = new HashMap<>();
        outcomes.forEach((at, walks) -> cells.computeIfAbsent(new Site(at.x, at.y, at.z), _ -> new ArrayList<>())
                .add(new Count(at.m, at.b, BigInteger.valueOf(walks[0]))));
        Map<Site, Histogram> byEnd = new HashMap<>();
        cells.forEach((end, counts) -> byEnd.put(end, new Histogram(counts)));
        return byEnd;
    }

    /** Takes one bond from a site, if that is allowed, and then {@code left} more in every way. */
    private void step(int fromX, int fromY, int fromZ, int bond, int left, int m, int b) {
        int x = fromX + bonds[bond].x();
        int y = fromY + bonds[bond].y();
        int z = fromZ + bonds[bond].z();
        if (destination.mayBeReached(x, y, z, left) && (mayRevisit || visits[index(x, y, z)] == 0)) {
            extend(x, y, z, bond, left, m + contacts(index(x, y, z)), b);
        }
    }

    private void extend(int x, int y, int z, int lastBond, int left, int m, int b) {
        if (left == 0) {
            outcomes.computeIfAbsent(new Outcome(x, y, z, m, b), _ -> new long[1])[0]++;
            return;
        }
        Cancellation.check();
        visits[index(x, y, z)]++;
        for (int bond = 0; bond < bonds.length; bond++) {
            step(x, y, z, bond, left - 1, m, bond == lastBond ? b : b + 1);
        }
        visits[index(x, y, z)]--;
    }

    private int contacts(int site) {
        int earlierVisits = 0;
        for (int offset : contactOffsets) {
            earlierVisits += visits[site - offset];
        }
        return earlierVisits - siteBefore;
    }

    private int index(int x, int y, int z) {
        return visits.length / 2 + offset(x, y, z);
    }

    private int offset(int x, int y, int z) {
        return (x * side + y) * side + z;
    }
}
