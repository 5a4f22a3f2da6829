package org.isaw.events.work;

import java.time.Instant;
import java.util.List;

/** Takes back units sent earlier on the same partition. One that has been started is finished all the same. */
public record Withdrawal(String plan, List<Integer> units, Instant at) implements Dispatch {
    public Withdrawal {
        units.forEach(unit -> UnitId.require(plan, unit));
    }

    @Override
    public String key() {
        return plan;
    }

    @Override
    public String eventType() {
        return "org.isaw.withdrawal";
    }

    @Override
    public String eventId() {
        return plan + "/withdrawal/" + Integer.toHexString(units.hashCode()) + "/" + at.toEpochMilli();
    }
}
