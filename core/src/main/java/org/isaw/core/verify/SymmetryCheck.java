package org.isaw.core.verify;

import java.math.BigInteger;
import java.util.Optional;
import org.isaw.core.table.Chain;
import org.isaw.core.table.Count;

/** What geometry alone says of every cell, at any length and slack. */
final class SymmetryCheck implements Check {
    @Override
    public String name() {
        return "symmetry: possible cells only, each a multiple of 4";
    }

    @Override
    public boolean countsWholeRows() {
        return false;
    }

    @Override
    public boolean reaches(Row row) {
        return row.chain().slack() > 0;
    }

    @Override
    public Optional<WrongCell> firstWrongCell(Row row) {
        for (Count cell : row.counts().counts()) {
            if (!isPossible(row.chain(), cell, row.hasBends())) {
                return Optional.of(
                        row.wrong(cell, WrongCell.differs(cell.walks(), "geometry allows", BigInteger.ZERO)));
            }
            // Quarter turns about the axis make four different walks of any that leaves it.
            if (cell.walks().getLowestSetBit() < 2) {
                return Optional.of(row.wrong(
                        cell, "the table has " + cell.walks() + ", but by symmetry it must be a multiple of 4"));
            }
        }
        return Optional.empty();
    }

    private static boolean isPossible(Chain chain, Count cell, boolean hasBends) {
        // The n + 1 sites have six neighbours each, and n of those pairs are steps. At r = 1 the two ends touch.
        boolean contacts = cell.m() <= 2L * chain.n() + 3 && (chain.r() > 1 || cell.m() > 0);
        // A walk needs two bends to leave the axis and return, and each lies next to a step that is not forward.
        boolean bends = cell.b() >= 2 && cell.b() < chain.n() && cell.b() <= 2L * chain.slack();
        return contacts && (bends || !hasBends);
    }
}
