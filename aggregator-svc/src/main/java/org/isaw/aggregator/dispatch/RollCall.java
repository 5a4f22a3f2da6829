package org.isaw.aggregator.dispatch;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.isaw.aggregator.jobs.Demand;
import org.isaw.aggregator.jobs.Job;
import org.isaw.aggregator.jobs.Jobs;
import org.isaw.aggregator.jobs.OpenUnit;
import org.isaw.aggregator.step.Output;
import org.isaw.aggregator.step.Step;
import org.isaw.events.work.UnitId;
import org.isaw.events.work.WorkerReport;

/**
 * Compares what a worker holds with what was sent to it. A unit is lost only when a live worker that should hold it
 * keeps saying that it does not, so neither a long unit nor a long wait for a worker is taken for a fault.
 */
public final class RollCall {
    /** One sending of a unit. */
    private record Sending(String plan, long ticket) {}

    private record Place(String plan, int partition) {}

    private final Workforce workforce;
    private final Duration lostAfter;
    private final Map<String, Map<Sending, Instant>> missedSince = new HashMap<>();

    public RollCall(Workforce workforce, Duration lostAfter) {
        this.workforce = workforce;
        this.lostAfter = lostAfter;
    }

    public void hear(WorkerReport report, List<Demand> demands, Jobs jobs, Step step) {
        Workforce.Worker worker = workforce.hear(report, step.now());
        withdrawStrays(report, jobs, step);
        Set<UnitId> held = report.units().stream().map(WorkerReport.Held::id).collect(Collectors.toSet());
        boolean complete = report.units().size() < WorkerReport.MOST_UNITS;
        Map<Sending, Instant> missedBefore = missedSince.getOrDefault(worker.id(), Map.of());
        Map<Sending, Instant> missed = new HashMap<>();
        for (Demand demand : demands) {
            Job job = demand.job();
            for (OpenUnit unit : sentTo(worker, job)) {
                UnitId id = job.unitId(unit.unit());
                if (worker.running().contains(id) && !worker.id().equals(unit.worker())) {
                    job.update(unit.startedOn(worker.id()), step);
                } else if (complete && !held.contains(id)) {
                    Sending sending = new Sending(job.id(), unit.ticket());
                    Instant since = missedBefore.getOrDefault(sending, step.now());
                    if (since.plus(lostAfter).isAfter(step.now())) {
                        missed.put(sending, since);
                    } else {
                        job.update(unit.lost(), step);
                        step.emit(new Output.Retried(id, demand.run(), "it or its partial was lost"));
                    }
                }
            }
        }
        missedSince.keySet().removeIf(id -> !workforce.knows(id));
        missedSince.put(worker.id(), missed);
    }

    private static List<OpenUnit> sentTo(Workforce.Worker worker, Job job) {
        return job.openUnits().stream()
                .filter(unit -> worker.partitions().contains(unit.partition()))
                .toList();
    }

    /** A worker may hold units that nobody waits for: copies read again after a restart or a rebalance. */
    private void withdrawStrays(WorkerReport report, Jobs jobs, Step step) {
        Map<Place, List<Integer>> strays = new LinkedHashMap<>();
        for (WorkerReport.Held held : report.units()) {
            boolean awaited = jobs.find(held.id().plan())
                    .flatMap(job -> job.findOpen(held.id().unit()))
                    .filter(unit -> unit.partition() == held.partition())
                    .isPresent();
            if (!awaited && !held.running() && workforce.exists(held.partition())) {
                strays.computeIfAbsent(new Place(held.id().plan(), held.partition()), _ -> new ArrayList<>())
                        .add(held.id().unit());
            }
        }
        strays.forEach((place, units) -> Job.withdraw(place.plan, units, place.partition, step));
    }
}
