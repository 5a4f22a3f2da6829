package org.isaw.events.work;

/** A worker could not count a unit. */
public record UnitFailure(UnitId id, long ticket, String worker, String reason) implements UnitOutcome {
    @Override
    public String eventType() {
        return "org.isaw.failure";
    }

    @Override
    public String eventId() {
        return id + "/failure/" + ticket;
    }
}
