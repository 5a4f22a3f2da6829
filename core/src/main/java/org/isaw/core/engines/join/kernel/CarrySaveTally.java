package org.isaw.core.engines.join.kernel;

import static jdk.incubator.vector.IntVector.fromArray;
import static jdk.incubator.vector.VectorOperators.EQ;
import static jdk.incubator.vector.VectorOperators.XOR;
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

    private CarrySaveTally() {}

    /** As {@link DirectTally#tally}, whose diagram holds here too, but with counters of its own. */
    static long tally(int[] memory, int[] pairs, int from, int to, int counters, int rows) {
        long crowded = 0;
        int first = rows - from * ROW;
        for (int i = from; i < to; i++) {
            int low = first + i * ROW, high = low + Quartet.SIZE;
            int head = ZEROTH + W * (char) pairs[i], tail = ZEROTH + W * (pairs[i] >>> 16);
            IntVector free = fromArray(S, memory, head + FREE).and(fromArray(S, memory, tail + FREE));
            IntVector manyAlready = fromArray(S, memory, head + MANY).or(fromArray(S, memory, tail + MANY));
            IntVector headOnes = fromArray(S, memory, head + ONES), tailOnes = fromArray(S, memory, tail + ONES);
            IntVector headTwos = fromArray(S, memory, head + TWOS), tailTwos = fromArray(S, memory, tail + TWOS);
            IntVector headFours = fromArray(S, memory, head + FOURS), tailFours = fromArray(S, memory, tail + FOURS);

            IntVector ones = headOnes.lanewise(XOR, tailOnes), toTwos = headOnes.and(tailOnes);
            IntVector oneTwo = headTwos.lanewise(XOR, tailTwos), twos = oneTwo.lanewise(XOR, toTwos);
            IntVector toFours = headTwos.and(tailTwos).or(oneTwo.and(toTwos)), someFour = headFours.or(tailFours);
            IntVector toEights = headFours.and(tailFours).or(someFour.and(toFours));

            IntVector many = toEights.or(manyAlready).and(free), few = free.lanewise(XOR, many);
            IntVector highs = someFour.or(toFours).and(few), oddHighs = highs.and(ones);
            IntVector lows = few.lanewise(XOR, highs), oddLows = lows.and(ones);
            lows.intoArray(memory, low + ALL);
            oddLows.intoArray(memory, low + ODD);
            lows.and(twos).intoArray(memory, low + UPPER);
            oddLows.and(twos).intoArray(memory, low + BOTH);
            highs.intoArray(memory, high + ALL);
            oddHighs.intoArray(memory, high + ODD);
            highs.and(twos).intoArray(memory, high + UPPER);
            oddHighs.and(twos).intoArray(memory, high + BOTH);

            crowded = 2 * crowded + Planes.unlessAll(many.compare(EQ, 0).toLong());
        }
        CarrySaveCounter.addRows(memory, rows, rows + (to - from) * ROW, counters);
        return crowded;
    }
}
