package org.isaw.aggregator.jobs;

import org.isaw.aggregator.step.Step;
import org.isaw.core.table.CountTable;
import org.isaw.events.codec.EventCodec;
import org.isaw.events.codec.Versioned;
import org.jspecify.annotations.Nullable;

/** The sum of a job's merged units. It stays in memory only while units are coming in. */
final class RunningSum {
    record Stored(CountTable rows) implements Versioned {}

    // Leaves room for the fields that a table's record has beside its rows.
    private static final int MOST_BYTES = EventCodec.MAX_BYTES - 100_000;

    private final String key;
    private @Nullable CountTable rows;

    RunningSum(String plan) {
        this.key = "sum/" + plan;
    }

    CountTable get(Step step) {
        if (rows == null) {
            rows = step.get(key)
                    .map(value -> EventCodec.decode(value, Stored.class).rows())
                    .orElse(CountTable.EMPTY);
        }
        return rows;
    }

    /** Adds a share, unless the sum would no longer fit in a record. */
    boolean add(CountTable share, Step step) {
        CountTable sum = get(step).plus(share);
        byte[] value = EventCodec.encode(new Stored(sum));
        if (value.length > MOST_BYTES) {
            return false;
        }
        rows = sum;
        step.put(key, value);
        return true;
    }

    void unload() {
        rows = null;
    }

    void clear(Step step) {
        unload();
        step.delete(key);
    }
}
