package org.isaw.events.codec;

import static org.isaw.events.codec.CellsJson.require;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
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

    private PackedCells() {}

    /** Nothing if a count is too large. */
    static Optional<byte[]> pack(Histogram row) {
        List<Count> cells = row.counts();
        ByteBuffer bytes = ByteBuffer.allocate(1 + 4 * LONGEST_NUMBER * cells.size());
        put(FORMAT, bytes);
        for (int from = 0, to; from < cells.size(); from = to) {
            Count first = cells.get(from);
            to = from + 1;
            while (to < cells.size() && cells.get(to).m() == first.m() && cells.get(to).b() - first.b() == to - from) {
                to++;
            }
            put(first.m(), bytes);
            put(first.b(), bytes);
            put(to - from, bytes);
            for (int at = from; at < to; at++) {
                if (cells.get(at).walks().bitLength() >= Long.SIZE) {
                    return Optional.empty();
                }
                put(cells.get(at).walks().longValue(), bytes);
            }
        }
        return Optional.of(Base64.getEncoder().encode(Arrays.copyOf(bytes.array(), bytes.position())));
    }

    private static void put(long number, ByteBuffer bytes) {
        for (; number >= MORE; number >>= DIGIT_BITS) {
            bytes.put((byte) (number | MORE));
        }
        bytes.put((byte) number);
    }

    static List<Count> unpack(String text) {
        ByteBuffer bytes = ByteBuffer.wrap(Base64.getDecoder().decode(text));
        require(next(bytes) == FORMAT, "packed cells have a format unknown to this isaw");
        List<Count> cells = new ArrayList<>();
        while (bytes.hasRemaining()) {
            long m = next(bytes);
            long b = next(bytes);
            long size = next(bytes);
            require(m <= Integer.MAX_VALUE && b <= Integer.MAX_VALUE - size, "a packed cell lies out of range");
            for (int cell = 0; cell < size; cell++) {
                cells.add(new Count((int) m, (int) b + cell, BigInteger.valueOf(next(bytes))));
            }
        }
        return cells;
    }

    private static long next(ByteBuffer bytes) {
        long number = 0;
        for (int digit = 0; digit < LONGEST_NUMBER; digit++) {
            require(bytes.hasRemaining(), "packed cells are cut short");
            byte part = bytes.get();
            number |= (long) (part & (MORE - 1)) << (DIGIT_BITS * digit);
            if (part >= 0) {
                return number;
            }
        }
        throw new IllegalArgumentException("a packed number is too long");
    }
}
