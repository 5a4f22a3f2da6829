package org.isaw.analysis;

import java.math.BigInteger;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import org.isaw.analysis.state.ServiceState;
import org.isaw.core.plan.Engine;
import org.isaw.core.plan.IntRange;
import org.isaw.core.table.Chain;
import org.isaw.core.table.Count;
import org.isaw.core.table.CountTable;
import org.isaw.core.table.Histogram;
import org.isaw.events.codec.Event;
import org.isaw.events.codec.EventCodec;
import org.isaw.events.requests.RequestLimits;
import org.isaw.events.requests.RequestParser;
import org.isaw.events.requests.RunRequest;
import org.isaw.events.runs.RunState;
import org.isaw.events.runs.RunStatus;
import org.isaw.events.tables.TableEvent;
import org.isaw.events.topics.Topic;

/** Records as the aggregator would publish them. */
public final class Fixtures {
    public static final Instant START = Instant.parse("2026-01-01T00:00:00Z");

    /** 2^53 + 1, the first whole number that a double cannot hold. */
    public static final String BEYOND_DOUBLE = "9007199254740993";

    /** T_U^inf at (7, 3), from the table in the paper's supplement. */
    public static final String TU_7_3 = "-797030/993429";

    private Fixtures() {}

    public static ServiceState emptyState(InstantSource clock) {
        return new ServiceState(new RequestParser(RequestLimits.DEFAULT), clock);
    }

    public static void publish(ServiceState state, Topic topic, Event event) {
        state.apply(topic, event.key(), EventCodec.encode(event), START);
    }

    public static CountTable oneCell(Chain chain, String walks) {
        return CountTable.of(chain, new Histogram(List.of(new Count(1, 2, new BigInteger(walks)))));
    }

    public static TableEvent table(String id, CountTable rows) {
        return new TableEvent(id, Engine.DFS, rows, new TableEvent.Checks(List.of(), List.of()), 1, 0.1, START);
    }

    public static RunRequest request(String id) {
        return RunRequest.of(IntRange.of(7), null).withId(id);
    }

    public static RunStatus status(String id, RunState state, TableEvent table) {
        return status(id, null, state, table, START);
    }

    public static RunStatus status(String id, String label, RunState state, TableEvent table, Instant at) {
        List<Chain> chains = table.rows().chains();
        List<String> tables = List.of(table.id());
        boolean done = state == RunState.DONE;
        return new RunStatus(
                id,
                label,
                request(id),
                state,
                false,
                null,
                false,
                false,
                chains,
                chains,
                tables,
                done ? tables : List.of(),
                done ? 1 : 0,
                1,
                0.1,
                null,
                1,
                2,
                at,
                at);
    }
}
