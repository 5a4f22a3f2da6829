package org.isaw.core.engines.join;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.isaw.core.engines.join.cut.Split;
import org.isaw.core.engines.join.cut.WalkRules;
import org.isaw.core.engines.join.kernel.PairKernel;
import org.isaw.core.plan.LocalRunner;
import org.isaw.core.plan.Share;
import org.isaw.core.plan.TableWork;
import org.isaw.core.problem.Problem;

final class Splits {
    private Splits() {}

    /** Every way to cut walks of up to {@code longest} steps that leaves a centre of at most {@code longestCentre}. */
    static List<Split> all(Problem problem, int longest, int longestCentre) {
        List<Split> splits = new ArrayList<>();
        for (int n = 1; n <= longest; n++) {
            for (int arm = Math.max(0, Math.ceilDiv(n - longestCentre, 2)); 2 * arm < n; arm++) {
                for (int tail = 0; tail <= Math.min(arm, Split.LONGEST_TAIL); tail++) {
                    splits.add(new Split(WalkRules.of(problem), n, arm, tail));
                }
            }
        }
        return splits;
    }

    static LatticeJoin join(Problem problem, Split split, int lowestR, int highestR, int slices, PairKernel kernel) {
        return new LatticeJoin(
                problem, split, Joins.targets(problem, split.n(), lowestR, highestR), slices, Optional.of(kernel));
    }

    static Share tableOf(TableWork work) {
        return work.finish(LocalRunner.sum(work, 2, _ -> {}));
    }
}
