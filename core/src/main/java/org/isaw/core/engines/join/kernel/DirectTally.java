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
 * It counts contacts modulo eight, so that no count waits for the last carry, and marks the pairs that need more. One {@link
 * Quartet} takes all the free arms, and the next those that are {@code high}: with 4 to 7 contacts.
 */
final class DirectTally {
    private DirectTally() {}

    /** Adds to the two quartets from {@code counters}, and marks the {@link CrowdedPairs}: those in which some arm has more. */
    static void tally(int[] memory, int[] pairs, int from, int to, int counters) {
        int highs = counters + Quartet.SIZE, size = to - from, step = 0;
        IntVector anyAll = fromArray(S, memory, counters + ALL), highAll = fromArray(S, memory, highs + ALL);
        IntVector anyOdd = fromArray(S, memory, counters + ODD), highOdd = fromArray(S, memory, highs + ODD);
        IntVector anyUpper = fromArray(S, memory, counters + UPPER), highUpper = fromArray(S, memory, highs + UPPER);
        IntVector anyBoth = fromArray(S, memory, counters + BOTH), highBoth = fromArray(S, memory, highs + BOTH);
        do {
            int head = ZEROTH + W * (char) pairs[from + step], tail = ZEROTH + W * (pairs[from + step] >>> 16);
            IntVector free = fromArray(S, memory, head + FREE).and(fromArray(S, memory, tail + FREE));
            IntVector manyAlready = fromArray(S, memory, head + MANY).or(fromArray(S, memory, tail + MANY));
            IntVector headOnes = fromArray(S, memory, head + ONES), tailOnes = fromArray(S, memory, tail + ONES);
            IntVector headTwos = fromArray(S, memory, head + TWOS), tailTwos = fromArray(S, memory, tail + TWOS);
            IntVector headFours = fromArray(S, memory, head + FOURS), tailFours = fromArray(S, memory, tail + FOURS);

            IntVector ones = headOnes.lanewise(XOR, tailOnes), toTwos = headOnes.and(tailOnes);
            IntVector twos = headTwos.lanewise(XOR, tailTwos).lanewise(XOR, toTwos);
            IntVector toFours = headTwos.and(tailTwos).or(headTwos.or(tailTwos).lanewise(AND_NOT, twos));
            IntVector fours = headFours.lanewise(XOR, tailFours).lanewise(XOR, toFours);
            IntVector toEights =
                    headFours.and(tailFours).or(headFours.or(tailFours).and(toFours));
            IntVector many = manyAlready.or(toEights).and(free);

            IntVector odd = free.and(ones), upper = free.and(twos), both = odd.and(twos);
            anyAll = free.lanewise(BIT_COUNT).add(anyAll);
            anyOdd = odd.lanewise(BIT_COUNT).add(anyOdd);
            anyUpper = upper.lanewise(BIT_COUNT).add(anyUpper);
            anyBoth = both.lanewise(BIT_COUNT).add(anyBoth);
            highAll = free.and(fours).lanewise(BIT_COUNT).add(highAll);
            highOdd = odd.and(fours).lanewise(BIT_COUNT).add(highOdd);
            highUpper = upper.and(fours).lanewise(BIT_COUNT).add(highUpper);
            highBoth = both.and(fours).lanewise(BIT_COUNT).add(highBoth);
            memory[CrowdedPairs.MARKS + step] = (int) many.compare(NE, 0).toLong();
            step++;
        } while (step < size);
        anyAll.intoArray(memory, counters + ALL);
        anyOdd.intoArray(memory, counters + ODD);
        anyUpper.intoArray(memory, counters + UPPER);
        anyBoth.intoArray(memory, counters + BOTH);
        highAll.intoArray(memory, highs + ALL);
        highOdd.intoArray(memory, highs + ODD);
        highUpper.intoArray(memory, highs + UPPER);
        highBoth.intoArray(memory, highs + BOTH);
    }
}
