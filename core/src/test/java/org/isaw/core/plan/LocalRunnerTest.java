package org.isaw.core.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.isaw.core.table.BadInputException;
import org.isaw.core.table.Chain;
import org.isaw.core.table.Count;
import org.isaw.core.table.CountTable;
import org.isaw.core.table.Histogram;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LocalRunnerTest {
    /** Unit i counts 2^i walks, so the sum shows a unit that was lost or done twice. */
    private record Bits(int units, long bytesPerThread, IntConsumer onUnit) implements WorkPlan {
        @Override
        public String id() {
            return "bits";
        }

        @Override
        public Engine engine() {
            return Engine.DFS;
        }

        @Override
        public List<Chain> chains() {
            return Chain.allOf(1);
        }

        @Override
        public double coreSeconds() {
            return 0;
        }

        @Override
        public CountTable count(int unit) {
            onUnit.accept(unit);
            return CountTable.of(
                    new Chain(1, 1), new Histogram(List.of(new Count(0, 0, BigInteger.ONE.shiftLeft(unit)))));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7, Integer.MAX_VALUE})
    void countsEachUnitOnceAndReportsIt(int threads) {
        List<Integer> progress = new ArrayList<>();
        CountTable table = LocalRunner.run(new Bits(100, 1, _ -> {}), threads, progress::add);
        assertThat(table.total()).isEqualTo(BigInteger.TWO.pow(100).subtract(BigInteger.ONE));
        assertThat(progress).isEqualTo(IntStream.rangeClosed(1, 100).boxed().toList());
    }

    @Test
    void usesOnlyTheThreadsThatTheHeapHolds() {
        Set<Thread> threads = ConcurrentHashMap.newKeySet();
        Bits plan = new Bits(20, Runtime.getRuntime().maxMemory(), _ -> threads.add(Thread.currentThread()));
        LocalRunner.run(plan, 8, _ -> {});
        assertThat(threads).hasSize(1);
    }

    @Test
    void aFailedUnitFailsTheCount() {
        Bits plan = new Bits(50, 1, unit -> {
            if (unit == 30) {
                throw new ArithmeticException("overflow");
            }
        });
        assertThatThrownBy(() -> LocalRunner.run(plan)).isInstanceOf(ArithmeticException.class);
    }

    @Test
    void needsAThread() {
        assertThatThrownBy(() -> LocalRunner.run(new Bits(1, 1, _ -> {}), 0, _ -> {}))
                .isInstanceOf(BadInputException.class);
    }
}
