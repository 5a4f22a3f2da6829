package org.isaw.aggregator.jobs;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.isaw.core.plan.RowKey;
import org.isaw.core.table.Cells;
import org.isaw.core.table.Count;
import org.isaw.core.table.Histogram;

/**
 * One row of a running sum, in a form that can be added to in place: the format, the key's length and parts, the width
 * of a number, and then each cell as two indices and its number, big-endian and sorted.
 */
final class StoredRow {
    private static final byte FORMAT = 1;
    private static final int INDEX_BYTES = 2 * Integer.BYTES;

    private StoredRow() {}

    static byte[] encode(RowKey key, Histogram cells) {
        int bits = cells.counts().stream()
                .mapToInt(cell -> cell.walks().bitLength())
                .max()
                .orElse(0);
        int width = Math.max(Long.BYTES, bits / Byte.SIZE + 1);
        ByteBuffer row =
                ByteBuffer.allocate(firstCell(key.size()) + cells.counts().size() * (INDEX_BYTES + width));
        row.put(FORMAT).put((byte) key.size());
        key.parts().forEach(row::putInt);
        row.putInt(width);
        for (Count cell : cells.counts()) {
            byte[] number = cell.walks().toByteArray();
            row.putInt(cell.m()).putInt(cell.b());
            row.position(row.position() + width - number.length).put(number);
        }
        return row.array();
    }

    static RowKey keyOf(byte[] row) {
        if (row[0] != FORMAT) {
            throw new IllegalStateException("a row of a sum has format " + row[0] + ", unknown to this isaw");
        }
        ByteBuffer bytes = ByteBuffer.wrap(row);
        return RowKey.of(IntStream.range(0, row[1])
                .map(part -> bytes.getInt(2 + part * Integer.BYTES))
                .toArray());
    }

    static Histogram cellsOf(byte[] row) {
        ByteBuffer bytes = ByteBuffer.wrap(row);
        int width = widthOf(row);
        List<Count> cells = new ArrayList<>();
        for (int at = firstCell(row[1]); at < row.length; at += INDEX_BYTES + width) {
            cells.add(new Count(
                    bytes.getInt(at), bytes.getInt(at + Integer.BYTES), new BigInteger(row, at + INDEX_BYTES, width)));
        }
        return new Histogram(cells);
    }

    /** A new row that holds both. */
    static byte[] plus(byte[] row, Histogram added) {
        byte[] sum = row.clone();
        return addInPlace(sum, Cells.of(added))
                ? sum
                : encode(keyOf(row), cellsOf(row).plus(added));
    }

    /** The usual case: the row has every cell already, and each sum fits in a long. Otherwise the row is spoilt. */
    private static boolean addInPlace(byte[] row, Cells added) {
        if (widthOf(row) != Long.BYTES || !added.fitLongs()) {
            return false;
        }
        ByteBuffer bytes = ByteBuffer.wrap(row);
        int at = firstCell(row[1]);
        for (int cell = 0; cell < added.size(); cell++) {
            while (at < row.length && bytes.getLong(at) < added.place(cell)) {
                at += INDEX_BYTES + Long.BYTES;
            }
            if (at == row.length || bytes.getLong(at) != added.place(cell)) {
                return false;
            }
            long sum = bytes.getLong(at + INDEX_BYTES) + added.lowBits(cell);
            if (sum < 0) {
                return false;
            }
            bytes.putLong(at + INDEX_BYTES, sum);
            at += INDEX_BYTES + Long.BYTES;
        }
        return true;
    }

    private static int widthOf(byte[] row) {
        return ByteBuffer.wrap(row).getInt(firstCell(row[1]) - Integer.BYTES);
    }

    private static int firstCell(int keyParts) {
        return 2 + (keyParts + 1) * Integer.BYTES;
    }
}
