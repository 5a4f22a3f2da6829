package org.isaw.events.tables;

import java.time.Instant;
import java.util.List;
import org.isaw.events.codec.Event;
import org.jspecify.annotations.Nullable;

/**
 * Estimates from a random sample of an unfinished table's units. Never exact, and removed once the table is published
 * or its count stops.
 *
 * @param table the id that the table will have
 */
public record EarlyEstimate(
        String table, int unitsSampled, int unitsTotal, List<ChainEstimate> chains, Instant updatedAt)
        implements Event {
    /** A value and its 95% interval. */
    public record Interval(double value, double low, double high) {}

    public record AtBeta(double beta, Interval kuOverK) {}

    public record ChainEstimate(int n, int r, @Nullable Interval tuInfinity, List<AtBeta> curve) {}

    @Override
    public String key() {
        return table;
    }

    @Override
    public String eventType() {
        return "org.isaw.estimate";
    }

    @Override
    public String eventId() {
        return table + "/estimate/" + unitsSampled;
    }
}
