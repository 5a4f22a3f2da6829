package org.isaw.core.engines.join.kernel;

import static jdk.incubator.vector.IntVector.fromArray;
import static jdk.incubator.vector.VectorOperators.AND_NOT;
import static jdk.incubator.vector.VectorOperators.BIT_COUNT;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.isaw.core.engines.join.kernel.Planes.FOURS;
import static org.isaw.core.engines.join.kernel.Planes.FREE;
import static org.isaw.core.engines.join.kernel.Planes.MANY;
import static org.isaw.core.engines.join.kernel.Planes.ONES;
import static org.isaw.core.engines.join.kernel.Planes.S;
import static org.isaw.core.engines.join.kernel.Planes.TWOS;
import static org.isaw.core.engines.join.kernel.Planes.W;
import static org.isaw.core.engines.join.kernel.Planes.ZEROTH;

import java.util.Objects;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;

/**
 * A block as wide as the CPU's vectors.
 *
 * <p>Two rules, here and in the tallies, keep the JVM from boxing vectors, which is five times slower. A loop calls no
 * method of ours but the tiniest, since the call might not be inlined: so each spells out its own addition. And no
 * method is called on a vector that a loop carries, since the compiler learns its class only from a profile, which a
 * busy machine may not have gathered: so such a vector is always the argument, and such a loop runs at least once.
 *
 * <p>A place that is made from a {@code char} cannot overflow, so the compiler folds the offsets from it into its loads.
 */
record VectorKernel() implements PairKernel {
    /** Of the x86 CPUs, only those with AVX-512 count the bits of a vector in one instruction. */
    private static final boolean CARRY_SAVE = S.vectorBitSize() < 512;

    /** The counters of {@link CarrySaveTally}, if it is used, come before the bins. */
    private static final int BINS = CARRY_SAVE ? CarrySaveTally.COUNTER_PLANES * W : 0;

    static int bits() {
        return S.vectorBitSize();
    }

    @Override
    public int lanes() {
        return W;
    }

    @Override
    public int counterPlanes(MeetingLayout layout) {
        return BINS / W + layout.bins();
    }

    @Override
    public String description() {
        return "vector kernel, " + bits() + " bits";
    }

    @Override
    public void meetSites(int[] memory, MeetingLayout layout, int[] sites, int touching, int end) {
        for (int site = 0; site < end; site += 2 + touching) {
            IntVector ones = IntVector.zero(S), twos = ones, fours = ones, eights = ones;
            int next = site + 2;
            do {
                IntVector one = fromArray(S, memory, sites[next]), other = fromArray(S, memory, sites[next + 1]);
                IntVector either = one.lanewise(XOR, other);
                IntVector toTwos = one.and(other).or(either.and(ones));
                IntVector toFours = toTwos.and(twos);
                eights = toFours.and(fours).or(eights);
                fours = toFours.lanewise(XOR, fours);
                twos = toTwos.lanewise(XOR, twos);
                ones = either.lanewise(XOR, ones);
                next += 2;
            } while (next < site + 2 + touching);
            int meeting = sites[site];
            IntVector blocked = fromArray(S, memory, sites[site + 1]);
            fromArray(S, memory, PRESENT).lanewise(AND_NOT, blocked).intoArray(memory, meeting + FREE);
            ones.intoArray(memory, meeting + ONES);
            twos.intoArray(memory, meeting + TWOS);
            fours.intoArray(memory, meeting + FOURS);
            eights.intoArray(memory, meeting + MANY);
            eights.intoArray(memory, meeting + layout.eights() * W);
            for (int plane = layout.eights() + 1; plane < layout.planes(); plane++) {
                IntVector.zero(S).intoArray(memory, meeting + plane * W);
            }
        }
    }

    @Override
    public int select(int[] values, int first, long chosen, int[] into, int size) {
        if (!Planes.COMPRESSES) {
            return new ScalarKernel().select(values, first, chosen, into, size);
        }
        for (int bit = 0; bit < Long.SIZE; bit += W) {
            long ofVector = chosen >>> bit & Planes.EVERY_LANE;
            fromArray(S, values, first + bit)
                    .compress(VectorMask.fromLong(S, ofVector))
                    .intoArray(into, size);
            size += Long.bitCount(ofVector);
        }
        return size;
    }

    @Override
    public void add(int[] memory, MeetingLayout layout, int[] additions, int first, long chosen) {
        int eights = layout.eights() * W, end = layout.planes() * W;
        for (; chosen != 0; chosen &= chosen - 1) {
            int at = 2 * (first + Long.numberOfTrailingZeros(chosen));
            int sum = ZEROTH + W * (char) additions[at],
                    left = ZEROTH + W * (char) additions[at + 1],
                    right = ZEROTH + W * (additions[at + 1] >>> 16);
            IntVector leftOnes = fromArray(S, memory, left + ONES), rightOnes = fromArray(S, memory, right + ONES);
            IntVector leftTwos = fromArray(S, memory, left + TWOS), rightTwos = fromArray(S, memory, right + TWOS);
            IntVector leftFours = fromArray(S, memory, left + FOURS), rightFours = fromArray(S, memory, right + FOURS);
            IntVector oneTwo = leftTwos.lanewise(XOR, rightTwos), oneFour = leftFours.lanewise(XOR, rightFours);
            IntVector toTwos = leftOnes.and(rightOnes);
            IntVector toFours = leftTwos.and(rightTwos).or(oneTwo.and(toTwos));
            IntVector carry = leftFours.and(rightFours).or(oneFour.and(toFours));
            IntVector many = fromArray(S, memory, left + MANY).or(fromArray(S, memory, right + MANY));
            fromArray(S, memory, left + FREE)
                    .and(fromArray(S, memory, right + FREE))
                    .intoArray(memory, sum + FREE);
            leftOnes.lanewise(XOR, rightOnes).intoArray(memory, sum + ONES);
            oneTwo.lanewise(XOR, toTwos).intoArray(memory, sum + TWOS);
            oneFour.lanewise(XOR, toFours).intoArray(memory, sum + FOURS);
            many.or(carry).intoArray(memory, sum + MANY);
            // Where MANY is the top digit, the sum is below 16, and at most one of the three was set.
            for (int digit = eights; eights != MANY && digit < end; digit += W) {
                IntVector one = fromArray(S, memory, left + digit), other = fromArray(S, memory, right + digit);
                IntVector either = one.lanewise(XOR, other);
                either.lanewise(XOR, carry).intoArray(memory, sum + digit);
                carry = one.and(other).or(either.and(carry));
            }
        }
    }

    @Override
    public int tally(int[] memory, MeetingLayout layout, int[] pairs, int from, int to, int counters) {
        Objects.checkIndex(to - from - 1, LONGEST_RUN);
        if (CARRY_SAVE) {
            CarrySaveTally.tally(memory, pairs, from, to, counters);
        } else {
            DirectTally.tally(memory, pairs, from, to, counters);
        }
        int bins = 8;
        for (int size = CrowdedPairs.gather(memory, pairs, from, to - from); size > 0; bins += 4) {
            int at = counters + BINS + Objects.checkIndex(bins, layout.bins()) * W;
            boolean more = (bins == 8 && layout.highDigits() == 1)
                    ? EightsTally.tally(memory, size, at)
                    : CrowdedTally.tally(memory, layout, size, bins / 4, at);
            size = more ? CrowdedPairs.gather(memory, memory, CrowdedPairs.LIST, size) : 0;
        }
        return bins;
    }

    @Override
    public void addApart(int[] memory, int surplus, int aArms, int sums) {
        IntVector one = fromArray(S, memory, surplus).lanewise(BIT_COUNT);
        IntVector none = fromArray(S, memory, PRESENT).lanewise(BIT_COUNT).sub(one);
        none.mul(aArms).add(fromArray(S, memory, sums)).intoArray(memory, sums);
        one.mul(aArms).add(fromArray(S, memory, sums + W)).intoArray(memory, sums + W);
    }

    @Override
    public void drain(int[] memory, int counters, int bins, int sums) {
        if (CARRY_SAVE) {
            CarrySaveCounter.settle(memory, counters, counters + BINS);
        }
        // The first quartet has counted the arms of the second too, and these two those of all the others.
        int first = counters + BINS;
        Quartet.subtract(memory, first + Quartet.SIZE, first);
        for (int least = 8; least < bins; least += 4) {
            Quartet.subtract(memory, first + least * W, first + (least % 8) * W);
        }
        for (int least = 0; least < bins; least += 4) {
            Quartet.drain(memory, first + least * W, sums + least * W);
        }
    }
}
