package org.isaw.core.engines.join;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.isaw.core.EveryProblem;
import org.isaw.core.engines.dfs.DepthFirstCounter;
import org.isaw.core.engines.join.cut.Split;
import org.isaw.core.engines.join.kernel.PairKernel;
import org.isaw.core.engines.join.kernel.PairKernels;
import org.isaw.core.plan.LocalRunner;
import org.isaw.core.plan.RowKey;
import org.isaw.core.plan.Share;
import org.isaw.core.plan.Shares;
import org.isaw.core.problem.Ends;
import org.isaw.core.problem.Problem;
import org.isaw.core.table.Histogram;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever the problem, and however a walk is cut and shared out, the join gives the depth-first counter's table. */
class JoinPropertiesTest {
    private static final int TRIES = 12;

    private record Table(Problem problem, int n) {}

    private static final Map<Table, Share> DEPTH_FIRST = new ConcurrentHashMap<>();

    static List<Problem> problems() {
        return EveryProblem.all();
    }

    private static Share depthFirst(Problem problem, int n) {
        return DEPTH_FIRST.computeIfAbsent(new Table(problem, n), _ -> Shares.of(DepthFirstCounter.count(problem, n)));
    }

    private static int longest(Problem problem) {
        return EveryProblem.lengthWithin(problem, problem.ends() == Ends.AXIS ? 7e7 : 3e6);
    }

    @ParameterizedTest
    @MethodSource("problems")
    void theUsualCutOfEachLength(Problem problem) {
        for (int n = 1; n <= longest(problem); n++) {
            JoinWork work = Joins.of(problem, n).withKernel(PairKernels.best());
            Share table = Splits.tableOf(work);

            assertThat(table).as(work.id()).isEqualTo(depthFirst(problem, n));
            assertThat(table.rows().keySet()).allMatch(work::admits);
        }
    }

    @ParameterizedTest
    @MethodSource("problems")
    void anySplitRangeKernelAndThreadCount(Problem problem) {
        SplittableRandom random = new SplittableRandom(problem.id().hashCode());
        List<Split> splits = Splits.all(problem, longest(problem), EveryProblem.lengthWithin(problem, 2000));
        for (int i = 0; i < TRIES; i++) {
            Split split = splits.get(random.nextInt(splits.size() / 3, splits.size()));
            int lowest = random.nextInt(1, split.n() + 1);
            int highest = random.nextInt(lowest + 1, split.n() + 2);
            PairKernel kernel = random.nextBoolean() ? PairKernels.best() : PairKernels.scalar();
            JoinWork work = Splits.join(problem, split, lowest, highest, random.nextInt(1, 4), kernel);

            SortedMap<RowKey, Histogram> expected =
                    new TreeMap<>(depthFirst(problem, split.n()).rows());
            expected.keySet()
                    .removeIf(row -> problem.ends() == Ends.AXIS && (row.get(1) < lowest || row.get(1) > highest));
            assertThat(work.finish(LocalRunner.sum(work, random.nextInt(1, 4), _ -> {})))
                    .as("%s, tail %d, %s", work, split.tail(), kernel.description())
                    .isEqualTo(new Share(expected));
        }
    }
}
