package org.isaw.events.work;

/**
 * One unit to count.
 *
 * @param ticket numbers the sendings of its plan; the outcome repeats it
 * @param planSeconds the estimated cost of its whole plan; a worker takes the cheapest plan first
 * @param run a run that waits for it, for the logs
 */
public record Unit(UnitId id, long ticket, double planSeconds, String run) implements Dispatch {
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
