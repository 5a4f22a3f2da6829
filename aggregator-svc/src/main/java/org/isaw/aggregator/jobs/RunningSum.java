package org.isaw.aggregator.jobs;

import java.util.stream.IntStream;
import org.isaw.aggregator.step.Step;
import org.isaw.core.table.CountTable;
import org.isaw.events.codec.EventCodec;
import org.isaw.events.codec.Versioned;
import org.jspecify.annotations.Nullable;

/** The sum of a job's merged units. It stays in memory only while units are coming in. */
final class RunningSum {
    /** {@code roster} adds up the marks of the units in the rows. It is in the same value, so the two cannot part. */
    record Stored(long roster, CountTable rows) implements Versioned {}

    // Leaves room for the fields that a table's record has beside its rows.
    private static final int MOST_BYTES = EventCodec.MAX_BYTES - 100_000;

    private final String key;
    private @Nullable Stored loaded;

    RunningSum(String plan) {
        this.key = "sum/" + plan;
    }

    CountTable get(Step step) {
        return stored(step).rows;
    }

    /** Adds a unit's share, unless the sum would no longer fit in a record. */
    boolean add(int unit, CountTable share, Step step) {
        Stored before = stored(step);
        Stored after = new Stored(before.roster + markOf(unit), before.rows.plus(share));
        byte[] value = EventCodec.encode(after);
        if (value.length > MOST_BYTES) {
            return false;
        }
        loaded = after;
        step.put(key, value);
        return true;
    }

    /** Asks the sum itself, and not the books kept beside it, whether each of these units is in it exactly once. */
    boolean holdsEachOnce(int units, Step step) {
        return stored(step).roster
                == IntStream.range(0, units).mapToLong(RunningSum::markOf).sum();
    }

    /** SplitMix64's output number {@code unit}. Stored runs rely on it, so it must never change. */
    private static long markOf(int unit) {
        long z = (unit + 1L) * 0x9E3779B97F4A7C15L;
        z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }

    private Stored stored(Step step) {
        if (loaded == null) {
            loaded = step.get(key)
                    .map(value -> EventCodec.decode(value, Stored.class))
                    .orElse(new Stored(0, CountTable.EMPTY));
        }
        return loaded;
    }

    void unload() {
        loaded = null;
    }

    void clear(Step step) {
        unload();
        step.delete(key);
    }
}
