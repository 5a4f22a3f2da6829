package org.isaw.benchmarks;

import java.util.List;
import java.util.Locale;
import org.isaw.core.engines.join.arms.ArmLister;
import org.isaw.core.engines.join.arms.Arms;
import org.isaw.core.engines.join.cut.ArmClass;
import org.isaw.core.engines.join.cut.Centre;
import org.isaw.core.engines.join.cut.ColumnGap;
import org.isaw.core.engines.join.cut.ColumnPair;
import org.isaw.core.engines.join.cut.SiteIndex;
import org.isaw.core.engines.join.cut.Split;
import org.isaw.core.engines.join.cut.Symmetry;
import org.isaw.core.engines.join.cut.WalkRules;
import org.isaw.core.engines.join.ends.AxisTargets;
import org.isaw.core.engines.join.ends.EndGroup;
import org.isaw.core.problem.Problem;

/**
 * {@code ShareOfPairs N ARM} prints each distance of a cubic chain with its share of the pairs of arms, those that collide
 * included. That share is what one distance should cost.
 */
public final class ShareOfPairs {
    private ShareOfPairs() {}

    public static void main(String[] args) {
        int n = Integer.parseInt(args[0]);
        int arm = Integer.parseInt(args[1]);
        Split split = new Split(WalkRules.of(Problem.PAPER), n, arm, arm / 2);
        EndGroup group =
                AxisTargets.within(Problem.PAPER.lattice(), n, 1, n).groups().getFirst();
        double[] pairs = new double[group.ends().size()];
        double all = 0;
        for (int number = 0; number < split.centres().size(); number++) {
            all += addPairs(split, split.centres().get(number), group, pairs);
        }
        for (int row = 0; row < pairs.length; row++) {
            System.out.printf(Locale.ROOT, "%d %.4f%n", group.ends().get(row).x(), pairs[row] / all);
        }
    }

    /** Adds the pairs around a centre and its images to the rows of their distances, and gives their number. */
    private static double addPairs(Split split, Centre centre, EndGroup group, double[] pairs) {
        ArmLister lister = new ArmLister(split, centre);
        List<Symmetry> identity = split.frame().symmetries().subList(0, 1);
        Arms arms = new Arms();
        double added = 0;
        for (ColumnPair columns : ColumnPair.around(centre, split.arm(), group.gaps())) {
            lister.list(SiteIndex.ORIGIN, split.frame().opposite(centre.direction(0)), columns.a(), identity, arms);
            double[] ofA = armsByTip(arms);
            lister.list(centre.end(), centre.direction(centre.length() - 1), columns.b(), identity, arms);
            double[] ofB = armsByTip(arms);
            for (int a = 0; a < ofA.length; a++) {
                for (int b = 0; b < ofB.length; b++) {
                    int row = columns.gap().row(b - a);
                    if (row != ColumnGap.UNWANTED) {
                        double ofTips = ofA[a] * ofB[b] * columns.orbit() * centre.orbit();
                        pairs[row] += ofTips;
                        added += ofTips;
                    }
                }
            }
        }
        return added;
    }

    private static double[] armsByTip(Arms arms) {
        double[] counts = new double[SiteIndex.SIDE];
        for (int place = 0; place < arms.size(); place++) {
            counts[ArmClass.x(Arms.armClass(arms.get(place)))]++;
        }
        return counts;
    }
}
