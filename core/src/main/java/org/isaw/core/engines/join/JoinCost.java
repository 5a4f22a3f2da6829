package org.isaw.core.engines.join;

import java.util.function.IntToDoubleFunction;
import org.isaw.core.engines.join.cut.Split;
import org.isaw.core.engines.join.ends.Anywhere;
import org.isaw.core.engines.join.ends.AxisTargets;
import org.isaw.core.engines.join.ends.EveryPoint;
import org.isaw.core.engines.join.ends.Targets;
import org.isaw.core.problem.Problem;

/** A model of the time that a join takes on a warm, idle core with AVX-512. It is good to a factor of about 1.5. */
final class JoinCost {
    /** Longer arms fill the blocks better, so the set-up around a centre grows more slowly than its arms. */
    private static final double SET_UP_EXPONENT = 0.8;

    private static final double SET_UP_SECONDS = 1.9e-6;

    /** A longer walk is less likely to end on the axis, and its arms are likelier to pass each other by. */
    private static final double THINNING = 0.91;

    private JoinCost() {}

    static double coreSeconds(Problem problem, Split split, Targets targets) {
        Measurements measured = Measurements.of(problem);
        double growth = measured.growth();
        double pairs = 60 * Math.pow(THINNING * growth, split.n() - measured.minute());
        double centres = 2
                + 2
                        * Math.pow(growth, split.centre())
                        / split.frame().symmetries().size();
        double setUp = SET_UP_SECONDS * centres * Math.pow(growth, SET_UP_EXPONENT * split.arm());
        return switch (targets) {
            case AxisTargets axis -> setUp + pairs * shareOfPairs(split, axis);
            case EveryPoint _, Anywhere _ ->
                (setUp + pairs)
                        * measured.offAxis()
                        * (spreadOver(split, split.n()) / spreadOver(split, measured.minute()));
        };
    }

    /** The ends lie about normally along the axis, and a block holds arms of more than one distance. */
    private static double shareOfPairs(Split split, AxisTargets wanted) {
        double width = width(split, split.n());
        IntToDoubleFunction share = r -> Math.exp(-r * r / (2 * width * width));
        AxisTargets all = new AxisTargets(wanted.lattice(), split.n(), 1, split.n());
        double part = wanted.distances().mapToDouble(share).sum()
                / all.distances().mapToDouble(share).sum();
        return Math.min(1, 1.3 * part);
    }

    /** In proportion to the columns over which the ends of so many steps spread. */
    private static double spreadOver(Split split, double steps) {
        return Math.pow(width(split, steps), split.frame().dimensions() - 1);
    }

    /** With Flory's exponent. */
    private static double width(Split split, double steps) {
        return 0.7
                * Math.pow(
                        steps,
                        split.rules().mayRevisit() ? 0.5 : 3.0 / (split.frame().dimensions() + 2));
    }
}
