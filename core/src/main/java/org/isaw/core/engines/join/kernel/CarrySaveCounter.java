package org.isaw.core.engines.join.kernel;

import static jdk.incubator.vector.IntVector.fromArray;
import static jdk.incubator.vector.VectorOperators.BIT_COUNT;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.isaw.core.engines.join.kernel.Planes.S;
import static org.isaw.core.engines.join.kernel.Planes.W;

import jdk.incubator.vector.IntVector;

/**
 * Counts the bits of many planes, lane by lane, with one population count for eight planes (the Harley-Seal method).
 * A counter keeps each arm's count modulo eight in three planes, and each lane's eights in a fourth. Seven full adders
 * take in the planes {@code a} to {@code h}. Each adds its two inputs to the digit of its row, and passes the carry down:
 *
 * <pre>
 *            a   b     c   d     e   f     g   h
 *   ones     \ + /     \ + /     \ + /     \ + /
 *            twosAb    twosCd    twosEf    twosGh
 *   twos        \   +   /           \   +   /
 *                foursAd             foursEh
 *   fours            \       +       /
 *                         eightsAh
 * </pre>
 *
 * A name such as {@code ab} is the XOR of an adder's inputs, and {@code onesB} is that digit once b is in.
 */
final class CarrySaveCounter {
    static final int PLANES = 4;

    /** The words of a row: two quartets. */
    static final int ROW = 2 * Quartet.SIZE;

    /** Few enough rows to stay in the first cache. A byte, in which bits are counted soonest, could hold the eights of 248. */
    static final int MOST_ROWS = 64;

    private static final int GROUP = 8 * ROW;

    private CarrySaveCounter() {}

    /** Adds up to {@link #MOST_ROWS} rows of eight planes to eight counters. It fills up their last group with zeros. */
    static void addRows(int[] memory, int from, int to, int counters) {
        for (; (to - from) % GROUP != 0; to += ROW) {
            for (int plane = 0; plane < 8; plane++) {
                IntVector.zero(S).intoArray(memory, to + plane * W);
            }
        }
        for (int plane = 0; plane < 8; plane++) {
            add(memory, from + plane * W, to, counters + plane * PLANES * W);
        }
    }

    private static void add(int[] memory, int row, int end, int counter) {
        IntVector ones = fromArray(S, memory, counter), twos = fromArray(S, memory, counter + W);
        IntVector fours = fromArray(S, memory, counter + 2 * W), eightsOfBytes = IntVector.zero(S);
        do {
            int at = (char) row;
            IntVector a = fromArray(S, memory, at), h = fromArray(S, memory, at + 7 * ROW);
            IntVector b = fromArray(S, memory, at + ROW), ab = a.lanewise(XOR, b);
            IntVector twosAb = a.and(b).or(ab.and(ones)), onesB = ab.lanewise(XOR, ones);
            IntVector c = fromArray(S, memory, at + 2 * ROW), d = fromArray(S, memory, at + 3 * ROW);
            IntVector cd = c.lanewise(XOR, d), twosCd = c.and(d).or(cd.and(onesB)), onesD = cd.lanewise(XOR, onesB);
            IntVector ad = twosAb.lanewise(XOR, twosCd), twosD = ad.lanewise(XOR, twos);
            IntVector foursAd = twosAb.and(twosCd).or(ad.and(twos));

            IntVector e = fromArray(S, memory, at + 4 * ROW), f = fromArray(S, memory, at + 5 * ROW);
            IntVector ef = e.lanewise(XOR, f), twosEf = e.and(f).or(ef.and(onesD)), onesF = ef.lanewise(XOR, onesD);
            IntVector g = fromArray(S, memory, at + 6 * ROW), gh = g.lanewise(XOR, h);
            IntVector twosGh = g.and(h).or(gh.and(onesF)), eh = twosEf.lanewise(XOR, twosGh);
            IntVector foursEh = twosEf.and(twosGh).or(eh.and(twosD)), ah = foursAd.lanewise(XOR, foursEh);

            IntVector eightsAh = foursAd.and(foursEh).or(ah.and(fours));
            eightsOfBytes = eightsAh.reinterpretAsBytes()
                    .lanewise(BIT_COUNT)
                    .reinterpretAsInts()
                    .add(eightsOfBytes);
            fours = ah.lanewise(XOR, fours);
            twos = eh.lanewise(XOR, twosD);
            ones = gh.lanewise(XOR, onesF);
            row += GROUP;
        } while (row < end);
        ones.intoArray(memory, counter);
        twos.intoArray(memory, counter + W);
        fours.intoArray(memory, counter + 2 * W);
        IntVector low = IntVector.broadcast(S, 0x00ff00ff);
        IntVector ofHalves = eightsOfBytes.lanewise(LSHR, 8).and(low).add(low.and(eightsOfBytes));
        IntVector eights = ofHalves.lanewise(LSHR, 16).add(ofHalves.and(0xffff));
        eights.add(fromArray(S, memory, counter + 3 * W)).intoArray(memory, counter + 3 * W);
    }

    /** Empties eight counters into the eight planes from {@code totals}, as {@link DirectTally} would hold them. */
    static void settle(int[] memory, int counters, int totals) {
        for (int counter = counters; counter < counters + 8 * PLANES * W; counter += PLANES * W, totals += W) {
            IntVector eights = fromArray(S, memory, counter + 3 * W);
            IntVector fours =
                    fromArray(S, memory, counter + 2 * W).lanewise(BIT_COUNT).add(eights.add(eights));
            IntVector twos =
                    fromArray(S, memory, counter + W).lanewise(BIT_COUNT).add(fours.add(fours));
            IntVector ones = fromArray(S, memory, counter).lanewise(BIT_COUNT).add(twos.add(twos));
            ones.intoArray(memory, totals);
            for (int plane = 0; plane < PLANES; plane++) {
                IntVector.zero(S).intoArray(memory, counter + plane * W);
            }
        }
    }
}
