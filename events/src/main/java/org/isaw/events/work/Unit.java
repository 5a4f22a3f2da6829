package org.isaw.events.work;

import org.jspecify.annotations.Nullable;

/**
 * One unit to count.
 *
 * @param ticket numbers the sendings of its plan; the outcome repeats it
 * @param planSeconds the estimated cost of its whole plan; a worker takes the cheapest plan first
 * @param run a run that waits for it, for the logs
 * @param packed whether the aggregator reads a share with packed cells; an earlier one says nothing
 */
public record Unit(
        UnitId id,
        long ticket,
        double planSeconds,
        String run,
        @Nullable Boolean packed) implements Dispatch {
    public Unit(UnitId id, long ticket, double planSeconds, String run) {
        this(id, ticket, planSeconds, run, null);
    }

    @Override
    public String key() {
        return id.toString();
    }

    @Override
    public String eventType() {
        return "org.isaw.unit";
    }

    @Override
    public String eventId() {
        return id + "/unit/" + ticket;
    }
}
