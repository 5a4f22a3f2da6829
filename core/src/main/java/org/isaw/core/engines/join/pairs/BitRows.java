package org.isaw.core.engines.join.pairs;

import java.util.stream.Stream;

/** A table of bits with 64 rows, which is written a column at a time and read along the rows. It keeps its memory. */
final class BitRows {
    static final int ROWS = Long.SIZE;

    private final BitRow[] rows = Stream.generate(BitRow::new).limit(ROWS).toArray(BitRow[]::new);
    private int words;

    void resize(int columns) {
        words = columns / Long.SIZE + 2;
        for (BitRow row : rows) {
            if (words > row.words.length) {
                row.words = new long[2 * words];
            }
        }
    }

    /** Rows may be read only after every column is set and {@link #finish} is called. */
    void setColumn(int column, long bits) {
        rows[column & (ROWS - 1)].words[column >> 6] = bits;
    }

    /** Transposes each square of 64 by 64 bits, by swapping its off-diagonal quarters, then theirs, and so on. */
    void finish() {
        long lowHalves = -1L >>> 32;
        for (int half = ROWS / 2; half > 0; half /= 2, lowHalves ^= lowHalves << half) {
            for (int row = 0; row < ROWS; row = (row + half + 1) & ~half) {
                swap(rows[row].words, rows[row + half].words, half, lowHalves);
            }
        }
    }

    private void swap(long[] upper, long[] lower, int half, long lowHalves) {
        for (int word = 0; word < words; word++) {
            long one = upper[word];
            long other = lower[word];
            long differences = (one >>> half ^ other) & lowHalves;
            upper[word] = one ^ differences << half;
            lower[word] = other ^ differences;
        }
    }

    /** Counted modulo 64. */
    BitRow row(int row) {
        return rows[row % ROWS];
    }
}
