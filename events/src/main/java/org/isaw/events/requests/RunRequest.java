package org.isaw.events.requests;

import org.isaw.core.plan.Engine;
import org.isaw.core.plan.IntRange;
import org.isaw.core.table.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * Asks for the results of lengths {@code n} at distances {@code r}, or for the closed forms of one {@code slack}.
 *
 * @param id the run's id, if the sender wants to know it beforehand
 * @param r where results are wanted; everywhere if absent
 */
public record RunRequest(
        @Nullable String id,
        @Nullable IntRange n,
        @Nullable IntRange r,
        @Nullable Integer slack,
        Engine engine,
        @Nullable String label)
        implements Request {
    public RunRequest {
        if (id != null) {
            RunIds.require("id", id);
        }
        if (slack == null && n == null) {
            throw new BadInputException("a request needs n or slack, as in {\"n\": 20} or {\"slack\": 8}");
        }
        if (slack != null && (n != null || r != null)) {
            throw new BadInputException("slack asks for the closed forms of every length, so it takes neither n nor r");
        }
    }

    public static RunRequest of(IntRange n, @Nullable IntRange r) {
        return new RunRequest(null, n, r, null, Engine.AUTO, null);
    }

    public static RunRequest ofSlack(int slack) {
        return new RunRequest(null, null, null, slack, Engine.AUTO, null);
    }

    public RunRequest withId(String newId) {
        return new RunRequest(newId, n, r, slack, engine, label);
    }

    @Override
    public String key() {
        return id == null ? "unnamed" : id;
    }

    @Override
    public String eventType() {
        return "org.isaw.request";
    }

    @Override
    public String eventId() {
        // Two requests without an id are two runs, however alike they are.
        return id == null ? RunIds.random() : id;
    }
}
