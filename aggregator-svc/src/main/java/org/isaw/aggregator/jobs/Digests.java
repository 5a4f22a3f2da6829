package org.isaw.aggregator.jobs;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.OptionalLong;
import org.isaw.aggregator.step.Step;
import org.isaw.core.plan.RowKey;
import org.isaw.core.plan.Share;
import org.isaw.core.table.Cells;

/** A 64-bit digest of each merged unit's counts, in pages. It tells a harmless repeat from a contradiction. */
final class Digests {
    private static final byte FORMAT = 1;
    private static final int UNITS_PER_PAGE = 128;
    private static final long ABSENT = 0;

    /** Little enough to stay in the first cache. */
    private static final int CHUNK_BYTES = 1024;

    private final String prefix;
    private final int units;

    Digests(String plan, int units) {
        this.prefix = "digests/" + plan + "/";
        this.units = units;
    }

    /** Depends on the counts alone, not on their JSON. Stored runs rely on it, so it must never change. */
    static long of(Share share) {
        MessageDigest sha = sha256();
        share.rows().forEach((key, cells) -> digestRow(key, Cells.of(cells), sha));
        return ByteBuffer.wrap(sha.digest()).getLong() | 1;
    }

    /** For each cell: the row's key, its two indices, and its number's length and bytes, as BigInteger writes them. */
    private static void digestRow(RowKey key, Cells cells, MessageDigest sha) {
        long[] parts = inLongs(key);
        int keyBytes = key.size() * Integer.BYTES;
        // Numbers and keys are written as whole longs, and what comes next overwrites the excess.
        byte[] chunk = new byte[CHUNK_BYTES + keyBytes + 3 * Long.BYTES];
        ByteBuffer bytes = ByteBuffer.wrap(chunk);
        int at = 0;
        for (int cell = 0; cell < cells.size(); cell++) {
            for (int part = 0; part < parts.length; part++) {
                bytes.putLong(at + part * Long.BYTES, parts[part]);
            }
            int length = cells.bitLength(cell) / Byte.SIZE + 1;
            bytes.putLong(at + keyBytes, cells.place(cell)).putInt(at + keyBytes + Long.BYTES, length);
            at += keyBytes + Long.BYTES + Integer.BYTES;
            if (length > Long.BYTES) {
                sha.update(chunk, 0, at);
                sha.update(cells.get(cell).walks().toByteArray());
                at = 0;
                continue;
            }
            bytes.putLong(at, cells.lowBits(cell) << (Long.SIZE - Byte.SIZE * length));
            at += length;
            if (at >= CHUNK_BYTES) {
                sha.update(chunk, 0, at);
                at = 0;
            }
        }
        sha.update(chunk, 0, at);
    }

    private static long[] inLongs(RowKey key) {
        long[] parts = new long[Math.ceilDiv(key.size(), 2)];
        ByteBuffer bytes = ByteBuffer.allocate(parts.length * Long.BYTES);
        key.parts().forEach(bytes::putInt);
        bytes.rewind().asLongBuffer().get(parts);
        return parts;
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    OptionalLong find(int unit, Step step) {
        long digest = page(unit, step).getLong(offset(unit));
        return digest == ABSENT ? OptionalLong.empty() : OptionalLong.of(digest);
    }

    void put(int unit, long digest, Step step) {
        byte[] page = new byte[offset(UNITS_PER_PAGE - 1) + Long.BYTES];
        ByteBuffer.wrap(page).put(page(unit, step)).putLong(offset(unit), digest);
        step.put(key(unit), page);
    }

    void clear(Step step) {
        for (int unit = 0; unit < units; unit += UNITS_PER_PAGE) {
            if (step.get(key(unit)).isPresent()) {
                step.delete(key(unit));
            }
        }
    }

    private ByteBuffer page(int unit, Step step) {
        ByteBuffer page = step.get(key(unit))
                .map(ByteBuffer::wrap)
                .orElseGet(() ->
                        ByteBuffer.allocate(1 + UNITS_PER_PAGE * Long.BYTES).put(0, FORMAT));
        if (page.get(0) != FORMAT) {
            throw new IllegalStateException(key(unit) + " has format " + page.get(0) + ", unknown to this isaw");
        }
        return page;
    }

    private String key(int unit) {
        return prefix + unit / UNITS_PER_PAGE;
    }

    private static int offset(int unit) {
        return 1 + unit % UNITS_PER_PAGE * Long.BYTES;
    }
}
