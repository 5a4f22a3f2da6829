package org.isaw.events.work;

import org.isaw.core.table.CountTable;

/** One unit's share of its table, and the seconds that one thread took to count it. */
public record Partial(UnitId id, long ticket, String worker, double seconds, CountTable rows) implements UnitOutcome {
    private static final double LONGEST_SECONDS = 1e9;

    public Partial {
        if (!(seconds >= 0 && seconds <= LONGEST_SECONDS)) {
            throw new IllegalArgumentException("not a unit's time: " + seconds + " seconds");
        }
    }

    @Override
    public String eventType() {
        return "org.isaw.partial";
    }

    @Override
    public String eventId() {
        return id + "/partial";
    }
}
