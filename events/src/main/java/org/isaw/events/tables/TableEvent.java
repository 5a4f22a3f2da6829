package org.isaw.events.tables;

import java.time.Instant;
import java.util.List;
import org.isaw.core.plan.Engine;
import org.isaw.core.table.Chain;
import org.isaw.core.table.CountTable;
import org.isaw.events.codec.Event;

/**
 * A complete table that has passed its checks.
 *
 * @param id the id of the plan that counted it
 * @param coreSeconds the time that its units took
 */
public record TableEvent(
        String id, Engine engine, CountTable rows, Checks checks, int units, double coreSeconds, Instant finishedAt)
        implements Event {
    /** The checks that the table passed, and the rows that no second method reached. */
    public record Checks(List<String> passed, List<Chain> unreached) {}

    @Override
    public String key() {
        return id;
    }

    @Override
    public String eventType() {
        return "org.isaw.table";
    }

    @Override
    public String eventId() {
        return id + "/" + finishedAt.toEpochMilli();
    }
}
