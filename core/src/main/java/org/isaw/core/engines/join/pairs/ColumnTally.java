package org.isaw.core.engines.join.pairs;

import org.isaw.core.engines.join.cut.ArmClass;
import org.isaw.core.engines.join.ends.PairCounts;

/**
 * Where the pairs of two columns go.
 *
 * @param offset the cell of the centre's own contacts and bends
 * @param weight how many pairs each stands for
 */
public record ColumnTally(PairCounts tally, TipPairs tips, int offset, long weight) {
    public ColumnTally traded() {
        return new ColumnTally(tally, tips.traded(), offset, weight);
    }

    /** Says where a lane of the B class {@code b} goes with A arms that have this x. */
    void aim(int lane, int x, int b, int[] cells, int[] copies) {
        copies[lane] = tips.copies(x, ArmClass.x(b)) * ArmClass.copies(b);
        cells[lane] = offset + tally.cell(tips.row(x, ArmClass.x(b)), ArmClass.contacts(b), ArmClass.bends(b));
    }

    /** Adds the planes of a family of A classes, one for each number of contacts, as the lanes are {@link #aim aimed}. */
    void add(int family, int[] cells, int[] copies, int[] memory, int from, int to) {
        int first = tally.cell(0, 0, ArmClass.bends(family));
        for (int lane = 0; lane < cells.length; lane++) {
            long each = weight * ArmClass.copies(family) * copies[lane];
            if (each > 0) {
                tally.add(first + cells[lane], each, memory, from + lane, to, cells.length);
            }
        }
    }
}
