package org.isaw.core.engines.join.ends;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.isaw.core.engines.join.cut.LatticeFrame;
import org.isaw.core.plan.RowKey;
import org.isaw.core.plan.Share;
import org.isaw.core.problem.lattice.Lattice;
import org.isaw.core.problem.lattice.Site;
import org.isaw.core.table.BadInputException;
import org.isaw.core.table.Histogram;

/** The distances from {@code lowest} to {@code highest} on the axis. Each has two images, so a tally is a table. */
public record AxisTargets(Lattice lattice, int n, int lowest, int highest) implements Targets {
    /** Narrows the range to the distances that exist. */
    public static AxisTargets within(Lattice lattice, int n, int lowestR, int highestR) {
        int[] distances =
                new AxisTargets(lattice, n, lowestR, highestR).distances().toArray();
        if (distances.length == 0) {
            throw new BadInputException("no walk of n = " + n + " steps ends at r = " + lowestR + ".." + highestR);
        }
        return new AxisTargets(lattice, n, distances[0], distances[distances.length - 1]);
    }

    public IntStream distances() {
        return IntStream.rangeClosed(1, n).filter(this::has);
    }

    private boolean has(int r) {
        return r >= lowest && r <= highest && lattice.joins(n, r);
    }

    @Override
    public List<EndGroup> groups() {
        return List.of(new EndGroup(
                LatticeFrame.of(lattice),
                distances().mapToObj(r -> new Site(r, 0, 0)).toList()));
    }

    /** Asked for with every unit, and so worth sparing the group. */
    @Override
    public int groupCount() {
        return 1;
    }

    @Override
    public Share share(EndGroup group, PairCounts tally) {
        SortedMap<RowKey, Histogram> rows = new TreeMap<>();
        for (int row = 0; row < group.ends().size(); row++) {
            rows.put(RowKey.of(n, group.ends().get(row).x()), tally.histogram(row));
        }
        return new Share(rows);
    }

    @Override
    public Share finish(Share sum) {
        return sum;
    }

    @Override
    public List<RowKey> answers() {
        return distances().mapToObj(r -> RowKey.of(n, r)).toList();
    }

    @Override
    public boolean admits(RowKey row) {
        return row.size() == 2 && row.get(0) == n && has(row.get(1));
    }
}
