package org.isaw.core.verify;

import java.math.BigInteger;
import java.util.Optional;

/** One more step closes a walk to r = 1, in one of six directions, so the row's total is a sixth of the loops. */
final class LoopCheck implements Check {
    /** The closed walks of 4, 6, .., 32 steps: OEIS A001413. */
    private static final long[] LOOPS = {
        24L,
        264L,
        3312L,
        48240L,
        762096L,
        12673920L,
        218904768L,
        3891176352L,
        70742410800L,
        1309643747808L,
        24609869536800L,
        468270744898944L,
        9005391024862848L,
        174776445357365040L,
        3419171337633496704L
    };

    @Override
    public String name() {
        return "loop counts (OEIS A001413): the total at r = 1";
    }

    @Override
    public boolean countsWholeRows() {
        return true;
    }

    @Override
    public boolean reaches(Row row) {
        return row.chain().r() == 1 && row.chain().n() >= 3 && index(row) < LOOPS.length;
    }

    private static int index(Row row) {
        return (row.chain().n() - 3) / 2;
    }

    @Override
    public Optional<WrongCell> firstWrongCell(Row row) {
        BigInteger expected = BigInteger.valueOf(LOOPS[index(row)] / 6);
        BigInteger found = row.counts().total();
        return found.equals(expected)
                ? Optional.empty()
                : Optional.of(WrongCell.ofRow(
                        row.chain(), WrongCell.differs(found, "the loop count of OEIS A001413 gives", expected)));
    }
}
