package org.isaw.core.engines.join;

import org.isaw.core.engines.join.cut.Split;
import org.isaw.core.engines.join.cut.WalkRules;
import org.isaw.core.problem.Ends;
import org.isaw.core.problem.Problem;

/**
 * The choices that change only the time of a join. An id names its arm and slices, so old work always finishes; but a
 * command finds its work again only while these stay as they are. docs/performance.md gives the reasons.
 */
final class Tuning {
    private Tuning() {}

    static int longest(Problem problem) {
        Measurements measured = Measurements.of(problem);
        return problem.ends() == Ends.AXIS ? measured.longestOnAxis() : measured.longestOffAxis();
    }

    /** Long arms fill the lanes, but each must be listed and held. Beyond the longest, only the centre grows. */
    static Split split(Problem problem, int n) {
        int longestArm = Measurements.of(problem).arm();
        if (problem.isPaper()) {
            return split(problem, n, n >= 2 * longestArm + 2 ? longestArm : Math.max(0, (n - 3) / 2));
        }
        return split(problem, n, Math.clamp((n - 1) / 2, 0, longestArm));
    }

    /** The tail is not part of what a unit counts, so it may change under one id. */
    static Split split(Problem problem, int n, int arm) {
        return new Split(WalkRules.of(problem), n, arm, arm / 2);
    }

    /** Whether the centres and the arms of a split that an id names are few enough to list. */
    static boolean isPracticable(Problem problem, Split split) {
        Split largest = split(problem, longest(problem));
        // A recount takes longer arms or, where there are none, a longer centre.
        return split.arm() <= Measurements.of(problem).arm() + 1
                && split.centre() <= largest.centre() + (largest.arm() == Split.LONGEST_ARM ? 2 : 0);
    }

    /** Enough units to share out and to sample, and none so small that sending it costs more than counting it. */
    static int slices(Problem problem, Split split) {
        if (problem.isPaper()) {
            return slicesOfThePaper(split);
        }
        int slices = switch (Measurements.of(problem).arm() - split.arm()) {
            case 0 -> split.centre() <= 3 ? 32 : split.centre() <= 5 ? 8 : 2;
            case 1 -> 8;
            default -> 1;
        };
        // Off the axis, the groups of ends make many units already.
        return problem.ends() == Ends.AXIS ? slices : Math.ceilDiv(slices, 2);
    }

    private static int slicesOfThePaper(Split split) {
        if (split.n() < 18) {
            return 1;
        }
        return switch (split.centre()) {
            case 2 -> 64;
            case 3 -> split.n() < 21 ? 8 : 32;
            case 4 -> split.n() < 20 ? 1 : split.n() < 22 ? 4 : 32;
            case 5 -> 16;
            case 6 -> 4;
            default -> 2;
        };
    }

    static long bytesPerThread(Problem problem, Split split) {
        return (split.arm() < Measurements.of(problem).arm() ? 40L : problem.hasPaperWalks() ? 72L : 128L) << 20;
    }
}
