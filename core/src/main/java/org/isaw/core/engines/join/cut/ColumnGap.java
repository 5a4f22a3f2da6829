package org.isaw.core.engines.join.cut;

import java.util.Arrays;

/** How far the column of tip B lies from that of tip A, and which of the differences in x between them are wanted. */
public final class ColumnGap {
    public static final int UNWANTED = -1;

    private final int dy;
    private final int dz;
    private final int[] rows = new int[2 * SiteIndex.SIDE];

    public ColumnGap(int dy, int dz) {
        this.dy = dy;
        this.dz = dz;
        Arrays.fill(rows, UNWANTED);
    }

    int dy() {
        return dy;
    }

    int dz() {
        return dz;
    }

    public void want(int dx, int row) {
        rows[SiteIndex.SIDE + dx] = row;
    }

    /** The row of the tally for a tip B that lies {@code dx} beyond tip A, or {@link #UNWANTED}. */
    public int row(int dx) {
        return rows[SiteIndex.SIDE + dx];
    }
}
