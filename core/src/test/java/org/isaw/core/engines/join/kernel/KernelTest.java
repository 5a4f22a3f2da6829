package org.isaw.core.engines.join.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** Short walks never have many contacts between their arms, so those paths are tried on made-up meetings. */
class KernelTest {
    @Property(seed = "20223", tries = 60)
    void countsEveryNumberOfContacts(
            @ForAll long seed,
            @ForAll @IntRange(min = 0, max = 5) int rarity,
            @ForAll @IntRange(min = 1, max = 3) int times,
            @ForAll @IntRange(min = 1, max = 4) int highDigits,
            @ForAll boolean vector) {
        RandomRun run = new RandomRun(
                vector ? PairKernels.best() : PairKernels.scalar(), highDigits, seed, Math.pow(0.1, rarity));

        assertThat(run.count(times))
                .isEqualTo(Arrays.stream(run.expected).map(arms -> times * arms).toArray());
        assertThat(run.count(0)).as("after draining").containsOnly(0);
    }

    @Property(seed = "20224", tries = 200)
    void selectsTheChosenValuesInOrder(
            @ForAll long seed, @ForAll @IntRange(min = 0, max = 40) int first, @ForAll boolean vector) {
        long chosen = new SplittableRandom(seed).nextLong();
        int[] into = new int[3 + Long.SIZE];

        int size = (vector ? PairKernels.best() : PairKernels.scalar())
                .select(IntStream.range(0, first + Long.SIZE).toArray(), first, chosen, into, 3);

        assertThat(Arrays.copyOfRange(into, 3, size))
                .isEqualTo(BitSet.valueOf(new long[] {chosen}).stream()
                        .map(bit -> first + bit)
                        .toArray());
    }
}
