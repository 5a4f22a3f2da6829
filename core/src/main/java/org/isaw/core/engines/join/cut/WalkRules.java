package org.isaw.core.engines.join.cut;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.isaw.core.problem.Ends;
import org.isaw.core.problem.Problem;
import org.isaw.core.problem.lattice.Cubic;
import org.isaw.core.problem.lattice.Lattice;
import org.isaw.core.problem.model.WalkModel;

/** A model on a lattice, in the join's numbers. There is one instance for each pair. */
public final class WalkRules {
    private static final Map<Problem, WalkRules> KNOWN = new ConcurrentHashMap<>();

    /** The most neighbouring pairs among 0, 1, 2, ... sites of the cubic lattice: OEIS A007818. */
    private static final int[] MOST_CUBIC_PAIRS = {
        0, 0, 1, 2, 4, 5, 7, 9, 12, 13, 15, 17, 20, 21, 23, 25, 28, 30, 33, 34, 36, 38, 41
    };

    private final LatticeFrame frame;
    private final WalkModel model;
    private final int[] contactSteps;

    private WalkRules(Problem problem) {
        frame = LatticeFrame.of(problem.lattice());
        model = problem.model();
        contactSteps = model.contactOffsets(problem.lattice()).stream()
                .mapToInt(offset -> SiteIndex.step(frame.coordinates(offset)))
                .toArray();
    }

    public static WalkRules of(Problem problem) {
        return KNOWN.computeIfAbsent(problem.withEnds(Ends.AXIS), WalkRules::new);
    }

    public LatticeFrame frame() {
        return frame;
    }

    public boolean mayRevisit() {
        return model.mayRevisit();
    }

    /** What leads from a site to those with which it makes a contact. */
    public int[] contactSteps() {
        return contactSteps.clone();
    }

    /** 1 if a site lies where the one before it would count it as a contact, which it is not; else 0. */
    public int falseContactsOfAStep() {
        return touch(0, frame.step(0)) ? 1 : 0;
    }

    public boolean touch(int site, int other) {
        for (int step : contactSteps) {
            if (site + step == other) {
                return true;
            }
        }
        return false;
    }

    /** Whether {@code path[last]} may follow the sites before it. */
    public boolean allows(int[] path, int last) {
        for (int earlier = 0; earlier < last; earlier++) {
            if (path[earlier] == path[last]) {
                return mayRevisit();
            }
        }
        return true;
    }

    /** How often an arm of so many sites can stand on one. */
    public int mostVisits(int sites) {
        return mayRevisit() ? Math.max(1, Math.ceilDiv(sites, 2)) : 1;
    }

    public int mostContacts(int steps) {
        return Math.toIntExact(model.mostContacts(frame.lattice(), steps));
    }

    /** Two parts of a walk, of so many sites and not joined by a step, have at most this many contacts. */
    int mostContactsBetween(int fewerSites, int moreSites) {
        Lattice lattice = frame.lattice();
        int sites = fewerSites + moreSites;
        if (mayRevisit()) {
            return fewerSites * contactSteps.length * mostVisits(moreSites);
        }
        if (lattice instanceof Cubic && fewerSites > 0 && sites < MOST_CUBIC_PAIRS.length) {
            return MOST_CUBIC_PAIRS[sites] - (sites - 2);
        }
        // Each step within a part takes a neighbour from two of its sites.
        return Math.min(fewerSites * moreSites, fewerSites * (contactSteps.length - 2) + 2);
    }
}
