package org.isaw.aggregator.jobs;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.isaw.aggregator.step.Step;
import org.isaw.core.plan.RowKey;
import org.isaw.core.plan.Share;
import org.isaw.core.plan.Shares;
import org.isaw.core.table.Cells;
import org.isaw.core.table.CountTable;
import org.isaw.core.table.Histogram;
import org.isaw.events.codec.EventCodec;
import org.isaw.events.codec.Versioned;
import org.jspecify.annotations.Nullable;

/**
 * The sum of a job's merged units. Each row is a value of its own, so a merge writes only the rows that its share has,
 * and a sum may be larger than a record. It stays in memory only while units are coming in.
 */
final class RunningSum {
    /**
     * Ties the rows to the units in them, so that a store which has lost or mixed up values cannot give a table.
     *
     * @param roster adds up the marks of the units
     * @param checksum adds up the numbers of the units' shares, each times the mark of its cell
     */
    record Seal(long roster, long checksum) implements Versioned {}

    /** The one value in which release 1.0 kept a sum. */
    record Whole(long roster, CountTable rows) implements Versioned {}

    private final String plan;
    private final Map<String, byte[]> rows = new HashMap<>();
    private @Nullable Seal seal;

    RunningSum(String plan) {
        this.plan = plan;
    }

    Share get(Step step) {
        load(step);
        SortedMap<RowKey, Histogram> sum = new TreeMap<>();
        rows.values().forEach(row -> sum.put(StoredRow.keyOf(row), StoredRow.cellsOf(row)));
        return new Share(sum);
    }

    /** Adds a unit's share, unless some row would no longer fit in a record. */
    boolean add(int unit, Share share, Step step) {
        return add(markOf(unit), share, load(step), step);
    }

    private boolean add(long marks, Share share, Seal before, Step step) {
        Map<String, byte[]> changed = new LinkedHashMap<>();
        share.rows().forEach((key, cells) -> {
            String place = placeOf(key);
            byte[] row = rows.get(place);
            changed.put(place, row == null ? StoredRow.encode(key, cells) : StoredRow.plus(row, cells));
        });
        if (changed.values().stream().anyMatch(row -> row.length > EventCodec.MAX_BYTES)) {
            return false;
        }
        rows.putAll(changed);
        changed.forEach(step::put);
        seal = new Seal(before.roster + marks, before.checksum + checksumOf(share));
        step.put(sealKey(), seal);
        return true;
    }

    /** The sum, if it holds each of these units exactly once. That is asked of the sum itself, not of the books. */
    Optional<Share> ofEachOnce(int units, Step step) {
        Share sum = get(step);
        long roster = IntStream.range(0, units).mapToLong(RunningSum::markOf).sum();
        return load(step).equals(new Seal(roster, checksumOf(sum))) ? Optional.of(sum) : Optional.empty();
    }

    /** Linear in the numbers, so that of a sum is the sum of those of its shares. */
    private static long checksumOf(Share share) {
        long checksum = 0;
        for (Map.Entry<RowKey, Histogram> row : share.rows().entrySet()) {
            long rowMark = markOf(row.getKey().parts().hashCode());
            Cells cells = Cells.of(row.getValue());
            for (int cell = 0; cell < cells.size(); cell++) {
                checksum += (markOf(rowMark + cells.place(cell)) | 1) * cells.lowBits(cell);
            }
        }
        return checksum;
    }

    /** SplitMix64's output number {@code index}. Stored runs rely on it, so it must never change. */
    private static long markOf(long index) {
        long z = (index + 1) * 0x9E3779B97F4A7C15L;
        z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }

    private Seal load(Step step) {
        if (seal == null) {
            rows.putAll(step.scan(rowPrefix(), row -> placeOf(StoredRow.keyOf(row))));
            seal = step.get(sealKey())
                    .map(value -> EventCodec.decode(value, Seal.class))
                    .orElse(new Seal(0, 0));
            step.get("sum/" + plan).ifPresent(value -> migrate(EventCodec.decode(value, Whole.class), step));
        }
        return requireNonNull(seal);
    }

    private void migrate(Whole whole, Step step) {
        deleteRows(step);
        step.delete("sum/" + plan);
        if (!add(whole.roster, Shares.of(whole.rows), new Seal(0, 0), step)) {
            throw new IllegalStateException("the stored sum of " + plan + " has a row too large for a record");
        }
    }

    void unload() {
        rows.clear();
        seal = null;
    }

    void clear(Step step) {
        load(step);
        deleteRows(step);
        step.delete(sealKey());
        unload();
    }

    private void deleteRows(Step step) {
        rows.keySet().stream().sorted().forEach(step::delete);
        rows.clear();
    }

    private String sealKey() {
        return "seal/" + plan;
    }

    private String rowPrefix() {
        return "row/" + plan + "/";
    }

    private String placeOf(RowKey key) {
        StringBuilder place = new StringBuilder(rowPrefix());
        key.parts().forEach(part -> place.append(part).append('.'));
        return place.toString();
    }
}
