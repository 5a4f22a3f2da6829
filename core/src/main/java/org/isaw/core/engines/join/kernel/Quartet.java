package org.isaw.core.engines.join.kernel;

import static jdk.incubator.vector.IntVector.fromArray;
import static org.isaw.core.engines.join.kernel.Planes.S;
import static org.isaw.core.engines.join.kernel.Planes.W;

import jdk.incubator.vector.IntVector;

/**
 * Four counters that serve four consecutive numbers of contacts. Counting these sets needs fewer operations than sorting
 * the arms, and the differences are taken once, at the end:
 *
 * <pre>
 *   contacts mod 4    0 1 2 3
 *   ALL               x x x x
 *   ODD                 x   x
 *   UPPER                 x x
 *   BOTH                    x
 * </pre>
 */
final class Quartet {
    static final int ALL = 0;
    static final int ODD = W;
    static final int UPPER = 2 * W;
    static final int BOTH = 3 * W;

    /** The words of the four counters. */
    static final int SIZE = 4 * W;

    private Quartet() {}

    static void subtract(int[] memory, int part, int whole) {
        for (int counter = 0; counter < SIZE; counter += W) {
            fromArray(S, memory, whole + counter)
                    .sub(fromArray(S, memory, part + counter))
                    .intoArray(memory, whole + counter);
        }
    }

    /** Empties the counters into the sums for their four numbers of contacts. */
    static void drain(int[] memory, int counters, int sums) {
        IntVector all = fromArray(S, memory, counters + ALL), odd = fromArray(S, memory, counters + ODD);
        IntVector three = fromArray(S, memory, counters + BOTH);
        IntVector two = fromArray(S, memory, counters + UPPER).sub(three);
        all.sub(odd).sub(two).add(fromArray(S, memory, sums)).intoArray(memory, sums);
        odd.sub(three).add(fromArray(S, memory, sums + W)).intoArray(memory, sums + W);
        two.add(fromArray(S, memory, sums + 2 * W)).intoArray(memory, sums + 2 * W);
        three.add(fromArray(S, memory, sums + 3 * W)).intoArray(memory, sums + 3 * W);
        IntVector zero = IntVector.zero(S);
        zero.intoArray(memory, counters + ALL);
        zero.intoArray(memory, counters + ODD);
        zero.intoArray(memory, counters + UPPER);
        zero.intoArray(memory, counters + BOTH);
    }
}
