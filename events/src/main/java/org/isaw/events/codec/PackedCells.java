package org.isaw.events.codec;

import static org.isaw.events.codec.CellsJson.require;

import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.isaw.core.table.Cells;
import org.isaw.core.table.Count;
import org.isaw.core.table.Histogram;

/**
 * The cells of a row in a third of the room, for the way from a worker to the aggregator. It is Base64 of the format and
 * then of stretches: m, the first b, the number of cells, and their counts for b, b + 1 and so on. Every number is an
 * unsigned LEB128 of at most 63 bits.
 */
final class PackedCells {
    private static final int FORMAT = 1;
    private static final int DIGIT_BITS = 7;
    private static final int MORE = 1 << DIGIT_BITS;
    private static final int LONGEST_NUMBER = 9;

    private byte[] bytes;
    private int at;

    private PackedCells(byte[] bytes) {
        this.bytes = bytes;
    }

    /** Nothing if a count is too large. */
    static Optional<byte[]> pack(Histogram row) {
        Cells cells = Cells.of(row);
        if (!cells.fitLongs()) {
            return Optional.empty();
        }
        PackedCells out = new PackedCells(new byte[1 + Integer.BYTES * cells.size()]);
        out.put(FORMAT);
        for (int from = 0, to; from < cells.size(); from = to) {
            to = from + 1;
            while (to < cells.size() && cells.place(to) == cells.place(to - 1) + 1) {
                to++;
            }
            out.reserve(3 + to - from);
            out.put(cells.m(from));
            out.put(cells.b(from));
            out.put(to - from);
            for (int cell = from; cell < to; cell++) {
                out.put(cells.lowBits(cell));
            }
        }
        return Optional.of(Base64.getEncoder().encode(Arrays.copyOf(out.bytes, out.at)));
    }

    private void reserve(int numbers) {
        if (at + numbers * LONGEST_NUMBER > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * at + numbers * LONGEST_NUMBER);
        }
    }

    private void put(long number) {
        for (; number >= MORE; number >>= DIGIT_BITS) {
            bytes[at++] = (byte) (number | MORE);
        }
        bytes[at++] = (byte) number;
    }

    static List<Count> unpack(String text) {
        PackedCells in = new PackedCells(Base64.getDecoder().decode(text));
        require(in.next() == FORMAT, "packed cells have a format unknown to this isaw");
        Cells.Builder cells = new Cells.Builder();
        while (in.at < in.bytes.length) {
            long m = in.next();
            long b = in.next();
            long size = in.next();
            require(m <= Integer.MAX_VALUE && b <= Integer.MAX_VALUE - size, "a packed cell lies out of range");
            for (int cell = 0; cell < size; cell++) {
                cells.add((int) m, (int) b + cell, in.next());
            }
        }
        return cells.build();
    }

    private long next() {
        long number = 0;
        for (int digit = 0; digit < LONGEST_NUMBER; digit++) {
            require(at < bytes.length, "packed cells are cut short");
            byte part = bytes[at++];
            number |= (long) (part & (MORE - 1)) << (DIGIT_BITS * digit);
            if (part >= 0) {
                return number;
            }
        }
        throw new IllegalArgumentException("a packed number is too long");
    }
}
