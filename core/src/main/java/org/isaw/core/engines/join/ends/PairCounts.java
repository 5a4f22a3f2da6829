package org.isaw.core.engines.join.ends;

import org.isaw.core.engines.join.cut.ArmClass;
import org.isaw.core.engines.join.cut.Split;
import org.isaw.core.table.Cells;
import org.isaw.core.table.Histogram;

/**
 * Pairs of arms by the row of their {@link EndGroup}, contacts and bends. It holds a single unit or less, which is far
 * from 63 bits; the arithmetic is checked all the same.
 */
public final class PairCounts {
    private final int contactsLimit;
    private final int bendsLimit;
    private final long[] pairs;

    public PairCounts(Split split, int rows) {
        contactsLimit = split.rules().mostContacts(split.n()) + 1;
        bendsLimit = split.n();
        // Empty bins are added too, and may reach past the last cell.
        int spare = ArmClass.CONTACTS_LIMIT + split.layout().bins();
        pairs = new long[rows * bendsLimit * contactsLimit + spare];
    }

    /** The cell of {@code m + 1} follows that of {@code m}. */
    public int cell(int row, int m, int b) {
        return (row * bendsLimit + b) * contactsLimit + m;
    }

    /**
     * Adds {@code each} times a lane of some planes to the cells from {@code cell} on. It takes four planes at once, which halves
     * the time, so up to three after {@code end} must be empty.
     */
    public void add(int cell, long each, int[] memory, int at, int end, int plane) {
        for (; at < end; at += 4 * plane, cell += 4) {
            add(cell, each * memory[at]);
            add(cell + 1, each * memory[at + plane]);
            add(cell + 2, each * memory[at + 2 * plane]);
            add(cell + 3, each * memory[at + 3 * plane]);
        }
    }

    private void add(int cell, long more) {
        pairs[cell] = Math.addExact(pairs[cell], more);
    }

    Histogram histogram(int row) {
        Cells.Builder counts = new Cells.Builder();
        for (int m = 0; m < contactsLimit; m++) {
            for (int b = 0; b < bendsLimit; b++) {
                if (pairs[cell(row, m, b)] != 0) {
                    counts.add(m, b, pairs[cell(row, m, b)]);
                }
            }
        }
        return new Histogram(counts.build());
    }
}
