package org.isaw.core.engines.join.kernel;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/** A plane as one vector, and where the planes of a {@link MeetingLayout meeting} lie from its start, in words. */
final class Planes {
    /** At most 512 bits, so that a mask fits in an {@code int}. */
    static final VectorSpecies<Integer> S =
            IntVector.SPECIES_PREFERRED.vectorBitSize() > 512 ? IntVector.SPECIES_512 : IntVector.SPECIES_PREFERRED;

    /** The words in a plane. */
    static final int W = S.length();

    /** Where the plane with the number 0 starts. */
    static final int ZEROTH = PairKernel.FIRST_WORD % W;

    static final int FREE = MeetingLayout.FREE * W;
    static final int ONES = MeetingLayout.ONES * W;
    static final int TWOS = MeetingLayout.TWOS * W;
    static final int FOURS = MeetingLayout.FOURS * W;
    static final int MANY = MeetingLayout.MANY * W;

    static final long EVERY_LANE = -1L >>> (Long.SIZE - W);

    /** Narrower vectors, such as ARM's Neon, have no instruction that closes the gaps between chosen lanes. */
    static final boolean COMPRESSES = S.vectorBitSize() >= 256;

    private Planes() {}
}
