package org.isaw.core.engines.join;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.isaw.core.problem.Problem.PAPER;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.isaw.core.PaperTables;
import org.isaw.core.engines.dfs.DepthFirstCounter;
import org.isaw.core.engines.join.cut.Centres;
import org.isaw.core.engines.join.cut.Split;
import org.isaw.core.engines.join.cut.WalkRules;
import org.isaw.core.engines.join.kernel.PairKernels;
import org.isaw.core.plan.LocalRunner;
import org.isaw.core.table.BadInputException;
import org.isaw.core.table.Chain;
import org.isaw.core.table.CountTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class JoinPlanTest {
    private static JoinPlan plan(Split split, int lowestR, int slices) {
        return new JoinPlan(Splits.join(PAPER, split, lowestR, split.n(), slices, PairKernels.best()));
    }

    static IntStream lengthsOfThePaper() {
        return IntStream.rangeClosed(1, 20);
    }

    @ParameterizedTest
    @MethodSource("lengthsOfThePaper")
    void countsThePapersTables(int n) {
        CountTable table = LocalRunner.run(JoinPlan.of(n));

        assertThat(PaperTables.withoutBends(table))
                .isEqualTo(PaperTables.contacts().only(Chain.allOf(n)));
        List<List<String>> totals = table.chains().stream()
                .map(chain ->
                        List.of("" + n, "" + chain.r(), table.row(chain).total().toString()))
                .toList();
        assertThat(totals)
                .isEqualTo(PaperTables.rows("/paper/walks.tsv").stream()
                        .filter(row -> row.getFirst().equals("" + n))
                        .toList());
    }

    @Test
    void countsThePapersLongerTautRows() {
        assertThat(PaperTables.withoutBends(LocalRunner.run(JoinPlan.of(23, 15, 15))))
                .isEqualTo(PaperTables.contacts().only(List.of(new Chain(23, 15))));
    }

    @Test
    void everySplitAgreesWithTheDepthFirstCounterOnBothKernels() {
        List<CountTable> expected =
                IntStream.rangeClosed(1, 11).mapToObj(DepthFirstCounter::count).toList();
        for (Split split : Splits.all(PAPER, 11, 11)) {
            if (split.centre() <= 7) {
                JoinPlan plan = plan(split, 1, 1);
                assertThat(LocalRunner.run(plan)).as("%s", split).isEqualTo(expected.get(split.n() - 1));
                assertThat(LocalRunner.run(plan.withKernel(PairKernels.scalar())))
                        .as("%s", split)
                        .isEqualTo(expected.get(split.n() - 1));
            }
        }
    }

    @Test
    void theLongestArmsInUseAgreeWithShorterOnes() {
        CountTable longArms = LocalRunner.run(plan(Tuning.split(PAPER, 21, 10), 11, 8));

        assertThat(longArms).isEqualTo(LocalRunner.run(plan(Tuning.split(PAPER, 21, 8), 11, 1)));
        assertThat(longArms.row(new Chain(21, 21)).total()).isEqualTo(BigInteger.ONE);
    }

    @Test
    void theDistancesOneByOneTakeNoMoreStepsThanAllAtOnce() {
        long oneByOne = IntStream.iterate(1, r -> r <= 15, r -> r + 2)
                .mapToLong(r -> steps(JoinPlan.of(15, r, r)))
                .sum();

        assertThat(oneByOne).isCloseTo(steps(JoinPlan.of(15)), withinPercentage(10));
    }

    private static long steps(JoinPlan plan) {
        WatchedKernel kernel = new WatchedKernel(() -> {});
        IntStream.range(0, plan.units()).forEach(plan.withKernel(kernel)::share);
        return kernel.steps();
    }

    @Test
    void theOrbitsOfTheCentresHoldEveryWalk() {
        // OEIS A001412.
        List<Integer> walks = List.of(6, 30, 150, 726, 3534, 16926, 81390, 387966);
        for (int length = 1; length <= walks.size(); length++) {
            Centres centres = Centres.of(WalkRules.of(PAPER), length);
            assertThat(IntStream.range(0, centres.size())
                            .map(i -> centres.get(i).orbit())
                            .sum())
                    .isEqualTo(walks.get(length - 1));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {24, 25, 26, 27, 28, 29, 30})
    void longTablesHaveEnoughUnitsForACluster(int n) {
        assertThat(JoinPlan.of(n).units()).isBetween(1_000, 2_000_000);
    }

    @Test
    void anIdNamesItsPlan() {
        for (int n = 1; n <= JoinPlan.MAX_LENGTH; n++) {
            JoinPlan plan = JoinPlan.of(n, n / 2, n);
            assertThat(JoinPlan.parse(plan.id()).orElseThrow().chains()).isEqualTo(plan.chains());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "join-v2-n20-r2..20-a8-s4",
                "join-v1-n20-r1..20-a8-s4",
                "join-v1-n20-r2..20-a10-s4",
                "join-v1-n20-r2..20-a8-s0",
                "join-v1-n30-r2..30-a1-s1",
                "join-v1-n99-r1..99-a8-s4",
                "join-v1-n20-r20..2-a8-s4",
                "join-v1-n20-r2..20-a08-s4",
                "sweep",
                ""
            })
    void otherIdsAreNotTakenForAPlan(String id) {
        assertThat(JoinPlan.parse(id)).isEmpty();
    }

    @Test
    void impossibleWorkIsRefused() {
        assertThatThrownBy(() -> JoinPlan.of(33))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("n = 33");
        assertThatThrownBy(() -> JoinPlan.of(10, 3, 3)).isInstanceOf(BadInputException.class);
        JoinPlan plan = JoinPlan.of(10);
        assertThatThrownBy(() -> plan.count(plan.units())).isInstanceOf(BadInputException.class);
    }

    /** The launcher gives a run of these lengths no optimising compiler, without which there is no vector kernel. */
    @Test
    void upToThirteenStepsNeedNoVectors() {
        for (int n = 1; n <= 13; n++) {
            assertThat(JoinPlan.of(n).repaysVectors()).as("n = %d", n).isFalse();
        }
    }
}
