package org.isaw.core.engines.join.kernel;

import static jdk.incubator.vector.IntVector.fromArray;
import static jdk.incubator.vector.VectorOperators.EQ;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.isaw.core.engines.join.kernel.CarrySaveCounter.MOST_ROWS;
import static org.isaw.core.engines.join.kernel.CarrySaveCounter.ROW;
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
 * The hot loop for CPUs on which a population count is dear. For each pair it writes a row of the planes that {@link
 * DirectTally} would count, and {@link CarrySaveCounter} counts them eight rows at a time.
 */
final class CarrySaveTally {
    static final int COUNTER_PLANES = 8 * CarrySaveCounter.PLANES;

    private static final int FIRST_ROW = CrowdedPairs.END;

    private CarrySaveTally() {}

    /** As {@link DirectTally#tally}, whose diagram holds here too, but with counters of its own. */
    static void tally(int[] memory, int[] pairs, int from, int to, int counters) {
        for (int first = from; first < to; first += MOST_ROWS) {
            int end = Math.min(to, first + MOST_ROWS);
            writeRows(memory, pairs, first, end, CrowdedPairs.MARKS - from);
            CarrySaveCounter.addRows(memory, FIRST_ROW, FIRST_ROW + (end - first) * ROW, counters);
        }
    }

    private static void writeRows(int[] memory, int[] pairs, int from, int to, int zerothMark) {
        for (int i = from; i < to; i++) {
            int any = FIRST_ROW + ROW * (char) (i - from), high = any + Quartet.SIZE;
            int head = ZEROTH + W * (char) pairs[i], tail = ZEROTH + W * (pairs[i] >>> 16);
            IntVector free = fromArray(S, memory, head + FREE).and(fromArray(S, memory, tail + FREE));
            IntVector manyAlready = fromArray(S, memory, head + MANY).or(fromArray(S, memory, tail + MANY));
            IntVector headOnes = fromArray(S, memory, head + ONES), tailOnes = fromArray(S, memory, tail + ONES);
            IntVector headTwos = fromArray(S, memory, head + TWOS), tailTwos = fromArray(S, memory, tail + TWOS);
            IntVector headFours = fromArray(S, memory, head + FOURS), tailFours = fromArray(S, memory, tail + FOURS);

            IntVector ones = headOnes.lanewise(XOR, tailOnes), toTwos = headOnes.and(tailOnes);
            IntVector oneTwo = headTwos.lanewise(XOR, tailTwos), twos = oneTwo.lanewise(XOR, toTwos);
            IntVector toFours = headTwos.and(tailTwos).or(oneTwo.and(toTwos));
            IntVector oneFour = headFours.lanewise(XOR, tailFours), fours = oneFour.lanewise(XOR, toFours);
            IntVector toEights = headFours.and(tailFours).or(oneFour.and(toFours));
            IntVector many = manyAlready.or(toEights).and(free);

            IntVector odd = free.and(ones), upper = free.and(twos), both = odd.and(twos);
            free.intoArray(memory, any + ALL);
            odd.intoArray(memory, any + ODD);
            upper.intoArray(memory, any + UPPER);
            both.intoArray(memory, any + BOTH);
            free.and(fours).intoArray(memory, high + ALL);
            odd.and(fours).intoArray(memory, high + ODD);
            upper.and(fours).intoArray(memory, high + UPPER);
            both.and(fours).intoArray(memory, high + BOTH);
            // AVX2 can only compare for equality.
            memory[zerothMark + i] = (int) (many.compare(EQ, 0).toLong() ^ Planes.EVERY_LANE);
        }
    }
}
