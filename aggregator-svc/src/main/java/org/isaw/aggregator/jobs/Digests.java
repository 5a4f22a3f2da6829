package org.isaw.aggregator.jobs;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.OptionalLong;
import org.isaw.aggregator.step.Step;
import org.isaw.core.table.Count;
import org.isaw.core.table.CountTable;

/** A 64-bit digest of each merged unit's counts, in pages. It tells a harmless repeat from a contradiction. */
final class Digests {
    private static final byte FORMAT = 1;
    private static final int UNITS_PER_PAGE = 128;
    private static final long ABSENT = 0;

    private final String prefix;
    private final int units;

    Digests(String plan, int units) {
        this.prefix = "digests/" + plan + "/";
        this.units = units;
    }

    /** Depends on the counts alone, not on their JSON. Stored runs rely on it, so it must never change. */
    static long of(CountTable share) {
        MessageDigest sha = sha256();
        ByteBuffer cell = ByteBuffer.allocate(5 * Integer.BYTES);
        share.rows().forEach((chain, histogram) -> {
            for (Count count : histogram.counts()) {
                byte[] walks = count.walks().toByteArray();
                cell.clear().putInt(chain.n()).putInt(chain.r());
                sha.update(cell.putInt(count.m())
                        .putInt(count.b())
                        .putInt(walks.length)
                        .flip());
                sha.update(walks);
            }
        });
        return ByteBuffer.wrap(sha.digest()).getLong() | 1;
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
