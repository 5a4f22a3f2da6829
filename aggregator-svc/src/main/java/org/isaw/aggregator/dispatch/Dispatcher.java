package org.isaw.aggregator.dispatch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.isaw.aggregator.jobs.Demand;
import org.isaw.aggregator.jobs.Job;
import org.isaw.aggregator.jobs.OpenUnit;
import org.isaw.aggregator.step.Step;

/** One round of releasing units: it fills every worker's window, the cheapest job first. */
public final class Dispatcher {
    /** A unit of this length weighs 1. It is many round trips through the broker. */
    private static final double LONG_UNIT_SECONDS = 2;

    /** A shorter unit would be counted where it is before its withdrawal came. */
    private static final double WORTH_MOVING_SECONDS = 0.5;

    private static final double LEAST_WEIGHT = 1.0 / 256;

    private final Workforce workforce;
    private final Step step;
    private final List<Lane> lanes = new ArrayList<>();
    private final List<Lane> laneOf = new ArrayList<>();

    private Dispatcher(Workforce workforce, Step step) {
        this.workforce = workforce;
        this.step = step;
        int[] unitsOn = new int[workforce.partitions()];
        Map<String, Lane> byWorker = new LinkedHashMap<>();
        Lane unserved = new Lane(null, 0, unitsOn);
        for (int partition = 0; partition < unitsOn.length; partition++) {
            Workforce.Worker owner = workforce.ownerOf(partition);
            Lane lane = owner == null
                    ? unserved
                    : byWorker.computeIfAbsent(owner.id(), id -> new Lane(id, owner.threads(), unitsOn));
            lane.include(partition);
            laneOf.add(lane);
        }
        lanes.addAll(byWorker.values());
        lanes.add(unserved);
    }

    /** {@code demands} are in order of priority. */
    public static void dispatch(List<Demand> demands, Workforce workforce, Step step) {
        if (demands.isEmpty()) {
            return;
        }
        Dispatcher round = new Dispatcher(workforce, step);
        // A job sees only the units of those ahead of it, since workers put its own before all the others.
        for (Demand demand : demands) {
            if (!round.fill(demand)) {
                return;
            }
        }
        demands.reversed().forEach(round::feedIdleThreads);
    }

    /** Whether all of the job's units are now in flight. */
    private boolean fill(Demand demand) {
        Job job = demand.job();
        double weight = weight(job);
        for (OpenUnit unit : List.copyOf(job.openUnits())) {
            if (workforce.exists(unit.partition())) {
                laneOf.get(unit.partition()).add(unit.partition(), weight);
            } else if (unit.inFlight()) {
                job.update(unit.lost(), step);
            }
        }
        while (job.hasUnsent()) {
            Optional<Lane> lane =
                    laneFor(job.nextRetry().filter(unit -> unit.failures() > 0).map(OpenUnit::worker));
            if (lane.isEmpty()) {
                return false;
            }
            int partition = lane.get().emptiestPartition();
            job.sendNext(partition, demand.run(), step);
            lane.get().add(partition, weight);
        }
        return true;
    }

    /** A unit that failed waits for another worker, if there is one: the fault may be the worker's. */
    private Optional<Lane> laneFor(Optional<String> failedOn) {
        Predicate<Lane> other = lane -> lane.isServed() && !lane.isServedBy(failedOn.orElse(null));
        boolean choosy = failedOn.isPresent() && lanes.stream().anyMatch(other);
        return lanes.stream()
                .filter(lane -> lane.hasRoom() && (!choosy || other.test(lane)))
                .min(Comparator.comparingDouble(Lane::pressure));
    }

    /** At the tail, moves units that wait behind others to workers that have nothing to do. */
    private void feedIdleThreads(Demand demand) {
        Job job = demand.job();
        double weight = weight(job);
        List<OpenUnit> latestFirst = job.openUnits().stream()
                .sorted(Comparator.comparingLong(OpenUnit::ticket).reversed())
                .toList();
        for (OpenUnit unit : latestFirst) {
            Lane from = laneOf.get(unit.partition());
            if (from.surplus() <= 0
                    || (from.isServed() && job.unitSeconds() < WORTH_MOVING_SECONDS)
                    || unit.failures() > 0) {
                continue;
            }
            Lane to = Collections.min(lanes, Comparator.comparingInt(Lane::surplus));
            if (to.surplus() >= 0) {
                return;
            }
            if (!workforce.isRunning(job.unitId(unit.unit()))) {
                Job.withdraw(job.id(), List.of(unit.unit()), unit.partition(), step);
                from.remove(unit.partition(), weight);
                to.add(
                        job.send(unit, to.emptiestPartition(), demand.run(), step)
                                .partition(),
                        weight);
            }
        }
    }

    private static double weight(Job job) {
        return Math.clamp(job.unitSeconds() / LONG_UNIT_SECONDS, LEAST_WEIGHT, 1);
    }
}
