package org.isaw.aggregator.simulation;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.isaw.aggregator.Observer;
import org.isaw.aggregator.ToyPlan;
import org.isaw.aggregator.step.Output;
import org.isaw.aggregator.step.Step;
import org.isaw.core.table.CountTable;
import org.isaw.events.codec.EventCodec;
import org.isaw.events.runs.RunState;
import org.isaw.events.runs.RunStatus;
import org.isaw.events.tables.TableEvent;
import org.isaw.events.topics.Topic;
import org.isaw.events.work.UnitId;

/** What must hold after every step, whatever has gone wrong. */
final class Invariants {
    record Sum(CountTable rows) {}

    private final Set<UnitId> counted = new HashSet<>();
    private final Set<UnitId> merged = new HashSet<>();

    void workerCounted(UnitId unit) {
        counted.add(unit);
    }

    /** No unit is in a stored sum twice, or without having been counted. */
    void checkStore(Step step) {
        step.changes().forEach((key, value) -> {
            if (key.startsWith("sum/") && value.isPresent()) {
                ToyPlan plan = ToyPlan.parse(key.substring("sum/".length()));
                CountTable sum = EventCodec.decode(value.get(), Sum.class).rows();
                for (int unit = 0; unit < plan.units(); unit++) {
                    int most = counted.contains(new UnitId(plan.id(), unit)) ? 1 : 0;
                    check(ToyPlan.timesAdded(unit, sum) <= most, "a sum holds a unit too often", sum);
                }
            }
        });
    }

    /** No table is early or wrong, no run is done without its tables, and no merged unit is forgotten. */
    void checkRecords(List<Output> outputs, Observer seen) {
        for (Output output : outputs) {
            seen.see(output);
            if (output instanceof Output.Merged merge) {
                check(merged.add(merge.unit()), "a unit was merged again", merge);
            } else if (output instanceof Output.Publish(Topic _, TableEvent table, Integer _)) {
                check(table.rows().equals(ToyPlan.parse(table.id()).table()), "a table is wrong", table);
            } else if (output instanceof Output.Publish(Topic _, RunStatus run, Integer _)) {
                long expected = merged.stream()
                        .filter(unit -> run.tables().contains(unit.plan()))
                        .count();
                check(run.unitsDone() == expected, "a status shows other progress than was made", run);
            }
        }
        for (RunStatus run : seen.runs.values()) {
            check(
                    run.state() != RunState.DONE || seen.tables.keySet().containsAll(run.tables()),
                    "a run is done without its tables",
                    run);
        }
    }

    static void check(boolean holds, String otherwise, Object evidence) {
        if (!holds) {
            throw new AssertionError(otherwise + ": " + evidence);
        }
    }
}
