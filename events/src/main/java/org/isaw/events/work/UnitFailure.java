package org.isaw.events.work;

/** A worker could not count a unit, on the {@code attempt} that the unit's record named. */
public record UnitFailure(UnitId id, String worker, int attempt, String reason) implements UnitOutcome {
    @Override
    public String eventType() {
        return "org.isaw.failure";
    }

    @Override
    public String eventId() {
        return id + "/failure/" + attempt;
    }
}
