package org.isaw.core.engines.join.kernel;

import static jdk.incubator.vector.IntVector.fromArray;
import static jdk.incubator.vector.VectorOperators.NE;
import static org.isaw.core.engines.join.kernel.Planes.S;
import static org.isaw.core.engines.join.kernel.Planes.W;

import jdk.incubator.vector.VectorMask;

/**
 * A list, in the kernel's memory, of the pairs of a run that need another tally. A tally only leaves a mark for each pair,
 * since a branch would often be mispredicted.
 */
final class CrowdedPairs {
    static final int LIST = PairKernel.FIRST_WORD;
    static final int MARKS = LIST + PairKernel.LONGEST_RUN + W;
    static final int END = MARKS + PairKernel.LONGEST_RUN + W;

    private CrowdedPairs() {}

    /** Lists those of some pairs whose marks are not 0, and gives their number. The pairs may be the list itself. */
    static int gather(int[] memory, int[] pairs, int from, int size) {
        int end = LIST;
        if (!Planes.COMPRESSES) {
            for (int i = 0; i < size; i++) {
                memory[end] = pairs[from + i];
                end += Integer.signum(memory[MARKS + i]);
            }
            return end - LIST;
        }
        for (int i = 0; i < size; i += W) {
            long marked = fromArray(S, memory, MARKS + i).compare(NE, 0).toLong() & ~(-1L << Math.min(W, size - i));
            fromArray(S, pairs, from + i)
                    .compress(VectorMask.fromLong(S, marked))
                    .intoArray(memory, end);
            end += Long.bitCount(marked);
        }
        return end - LIST;
    }
}
