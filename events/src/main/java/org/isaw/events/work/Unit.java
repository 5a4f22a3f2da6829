package org.isaw.events.work;

/**
 * One unit to count.
 *
 * @param attempt how often it has been sent, this time included
 * @param planSeconds the estimated cost of its whole plan; a worker takes the cheapest plan first
 * @param run a run that waits for it, for the logs
 */
public record Unit(UnitId id, int attempt, double planSeconds, String run) implements Dispatch {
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
        return id + "/unit/" + attempt;
    }
}
