package org.isaw.core.engines.join.kernel;

import static jdk.incubator.vector.IntVector.fromArray;
import static jdk.incubator.vector.VectorOperators.AND_NOT;
import static jdk.incubator.vector.VectorOperators.BIT_COUNT;
import static jdk.incubator.vector.VectorOperators.NE;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.isaw.core.engines.join.kernel.Planes.FOURS;
import static org.isaw.core.engines.join.kernel.Planes.FREE;
import static org.isaw.core.engines.join.kernel.Planes.MANY;
import static org.isaw.core.engines.join.kernel.Planes.ONES;
import static org.isaw.core.engines.join.kernel.Planes.S;
import static org.isaw.core.engines.join.kernel.Planes.TWOS;
import static org.isaw.core.engines.join.kernel.Planes.W;
import static org.isaw.core.engines.join.kernel.Planes.ZEROTH;
import static org.isaw.core.engines.join.kernel.Quartet.ALL;
import static org.isaw.core.engines.join.kernel.Quartet.BOTH;
import static org.isaw.core.engines.join.kernel.Quartet.ODD;
import static org.isaw.core.engines.join.kernel.Quartet.UPPER;

import jdk.incubator.vector.IntVector;

/**
 * The hot loop: one A arm, which is a head and a tail, against a block of B arms. Each variable has a bit for each B arm.
 *
 * <pre>
 *   carries    toEights  toFours    toTwos
 *   head       MANY      headFours  headTwos  headOnes
 *   tail     + MANY      tailFours  tailTwos  tailOnes
 *            -----------------------------------------
 *   contacts   many      fours      twos      ones
 * </pre>
 *
 * The free arms with 0 to 3 contacts are {@code low}, those with 4 to 7 {@code high}, and each set has a {@link Quartet}.
 */
final class DirectTally {
    private DirectTally() {}

    /**
     * Counts the arms with fewer than eight contacts in the two quartets from {@code lows}.
     *
     * @return a bit for each pair in which some arm has more, the last pair lowest
     */
    static long tally(int[] memory, int[] pairs, int from, int to, int lows) {
        int highs = lows + Quartet.SIZE;
        IntVector lowAll = fromArray(S, memory, lows + ALL), highAll = fromArray(S, memory, highs + ALL);
        IntVector lowOdd = fromArray(S, memory, lows + ODD), highOdd = fromArray(S, memory, highs + ODD);
        IntVector lowUpper = fromArray(S, memory, lows + UPPER), highUpper = fromArray(S, memory, highs + UPPER);
        IntVector lowBoth = fromArray(S, memory, lows + BOTH), highBoth = fromArray(S, memory, highs + BOTH);
        long crowded = 0;
        do {
            int head = ZEROTH + W * (char) pairs[from], tail = ZEROTH + W * (pairs[from] >>> 16);
            IntVector free = fromArray(S, memory, head + FREE).and(fromArray(S, memory, tail + FREE));
            IntVector manyAlready = fromArray(S, memory, head + MANY).or(fromArray(S, memory, tail + MANY));
            IntVector headFours = fromArray(S, memory, head + FOURS), tailFours = fromArray(S, memory, tail + FOURS);
            IntVector headTwos = fromArray(S, memory, head + TWOS), tailTwos = fromArray(S, memory, tail + TWOS);
            IntVector headOnes = fromArray(S, memory, head + ONES), tailOnes = fromArray(S, memory, tail + ONES);

            IntVector ones = headOnes.lanewise(XOR, tailOnes), toTwos = headOnes.and(tailOnes);
            IntVector twos = headTwos.lanewise(XOR, tailTwos).lanewise(XOR, toTwos);
            IntVector toFours = headTwos.and(tailTwos).or(headTwos.or(tailTwos).lanewise(AND_NOT, twos));
            // OR serves for XOR here: where they differ the sum is eight or more, and is not counted.
            IntVector someFour = headFours.or(tailFours), fours = someFour.or(toFours);
            IntVector toEights = headFours.and(tailFours).or(someFour.and(toFours));
            IntVector many = toEights.or(manyAlready), few = free.lanewise(AND_NOT, many);

            IntVector low = few.lanewise(AND_NOT, fours), oddOfLow = low.and(ones);
            IntVector high = few.and(fours), oddOfHigh = high.and(ones);
            lowAll = low.lanewise(BIT_COUNT).add(lowAll);
            lowOdd = oddOfLow.lanewise(BIT_COUNT).add(lowOdd);
            lowUpper = low.and(twos).lanewise(BIT_COUNT).add(lowUpper);
            lowBoth = oddOfLow.and(twos).lanewise(BIT_COUNT).add(lowBoth);
            highAll = high.lanewise(BIT_COUNT).add(highAll);
            highOdd = oddOfHigh.lanewise(BIT_COUNT).add(highOdd);
            highUpper = high.and(twos).lanewise(BIT_COUNT).add(highUpper);
            highBoth = oddOfHigh.and(twos).lanewise(BIT_COUNT).add(highBoth);
            // The sign of minus the mask says whether any lane differs, without a branch.
            crowded = 2 * crowded + (-free.compare(NE, few).toLong() >>> 63);
            from++;
        } while (from < to);
        lowAll.intoArray(memory, lows + ALL);
        lowOdd.intoArray(memory, lows + ODD);
        lowUpper.intoArray(memory, lows + UPPER);
        lowBoth.intoArray(memory, lows + BOTH);
        highAll.intoArray(memory, highs + ALL);
        highOdd.intoArray(memory, highs + ODD);
        highUpper.intoArray(memory, highs + UPPER);
        highBoth.intoArray(memory, highs + BOTH);
        return crowded;
    }
}
