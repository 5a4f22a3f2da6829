package org.isaw.aggregator.jobs;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.TreeMap;
import org.isaw.aggregator.step.Output;
import org.isaw.aggregator.step.Step;
import org.isaw.aggregator.step.Store;
import org.isaw.core.analysis.early.UnitOrder;
import org.isaw.core.plan.Engine;
import org.isaw.core.plan.Share;
import org.isaw.events.codec.EventCodec;
import org.isaw.events.topics.Topic;
import org.isaw.events.work.Protocol;
import org.isaw.events.work.Unit;
import org.isaw.events.work.UnitId;
import org.isaw.events.work.Withdrawal;

/**
 * The units of one piece of work, and the sum of their shares. Each unit is unreleased, open or merged, and only an open
 * one can be merged: that is why none counts twice. It knows nothing of what is in a share.
 */
public final class Job {
    private final JobHeader header;
    private final double priority;
    private final int protocol;
    private final UnitOrder order;
    private final OpenUnits open;
    private final Digests digests;
    private final RunningSum sum;
    private final UnitPace pace = new UnitPace();
    private JobProgress progress = JobProgress.start(0);

    /** Workers take the units of the lowest {@code priority} first. */
    Job(JobHeader header, double priority) {
        this.header = header;
        this.priority = priority;
        this.protocol = Protocol.neededFor(header.plan());
        this.order = new UnitOrder(header.units(), header.seed());
        this.open = new OpenUnits(header.plan());
        this.digests = new Digests(header.plan(), header.units());
        this.sum = new RunningSum(header.plan());
    }

    static Job load(JobHeader header, double priority, Store store) {
        Job job = new Job(header, priority);
        byte[] progress = store.get(job.progressKey());
        if (progress != null) {
            job.progress = EventCodec.decode(progress, JobProgress.class);
        }
        if (!job.progress.published()) {
            job.open.load(store);
        }
        return job;
    }

    public String id() {
        return header.plan();
    }

    public UnitId unitId(int unit) {
        return new UnitId(id(), unit);
    }

    /** The least {@link Protocol} of a worker that can do these units. */
    public int protocol() {
        return protocol;
    }

    /** The units to do, as far as that is known. */
    public int units() {
        JobProgress.Size size = progress.size();
        return size == null ? header.units() : size.units();
    }

    /** Whether {@link #units()} is only a first stage. */
    public boolean mayGrow() {
        JobProgress.Size size = progress.size();
        return size != null && !size.fixed();
    }

    public int merged() {
        return progress.merged();
    }

    public double secondsSpent() {
        return progress.seconds();
    }

    public double modelledUnitSeconds() {
        return header.planSeconds() / units();
    }

    /** The mean time of a unit: the plan's model at first, and soon what the workers measure. */
    public double unitSeconds() {
        return (modelledUnitSeconds() + secondsSpent()) / (1 + merged());
    }

    /** The mean time of the units to come, if those done are a fair sample of them, and enough. */
    public OptionalDouble measuredUnitSeconds() {
        return isShuffled() || header.takesASample()
                ? pace.secondsPerUnit(merged(), secondsSpent())
                : OptionalDouble.empty();
    }

    public int unitsLeft() {
        return units() - progress.released() + open.all().size();
    }

    public Collection<OpenUnit> openUnits() {
        return open.all();
    }

    public Optional<OpenUnit> findOpen(int unit) {
        return open.find(unit);
    }

    public int inFlight() {
        return open.inFlight();
    }

    /** How many units are in flight on each partition that has any. */
    public Map<Integer, Integer> inFlightByPartition() {
        return open.byPartition();
    }

    /** Whether a ticket was handed out since the count last began. */
    public boolean issued(long ticket) {
        return ticket >= progress.firstTicket() && ticket <= progress.tickets();
    }

    public boolean hasUnsent() {
        return unitsLeft() > inFlight();
    }

    /** The unit that {@link #sendNext} would send, if it has been out before. */
    public Optional<OpenUnit> nextRetry() {
        return open.firstWaiting();
    }

    public OpenUnit sendNext(int partition, String run, Step step) {
        return send(nextRetry().orElseGet(() -> release(step)), partition, run, step);
    }

    private OpenUnit release(Step step) {
        int unit = isShuffled() ? order.unitAt(progress.released()) : progress.released();
        advance(progress.afterRelease(), step);
        return open.add(unit, null, step);
    }

    /** A join's units are shuffled, so that those merged are a fair sample. Others come dearest first, or are alike. */
    private boolean isShuffled() {
        return header.engine() == Engine.JOIN && !header.takesASample();
    }

    int positionOf(int unit) {
        return isShuffled() ? order.positionOf(unit) : unit;
    }

    public OpenUnit send(OpenUnit unit, int partition, String run, Step step) {
        advance(progress.afterSending(), step);
        OpenUnit sent = unit.sent(partition, progress.tickets());
        open.put(sent, step);
        step.emit(new Output.Publish(
                Topic.UNITS, new Unit(unitId(unit.unit()), sent.ticket(), priority, run, true), partition));
        return sent;
    }

    public void update(OpenUnit unit, Step step) {
        open.put(unit, step);
    }

    /** Whether this is the share that was merged for the unit; nothing if it has not been merged. */
    public Optional<Boolean> agreesWith(int unit, Share share, Step step) {
        OptionalLong merged = digests.find(unit, step);
        return merged.isPresent() ? Optional.of(merged.getAsLong() == Digests.of(share)) : Optional.empty();
    }

    /** Adds an open unit's share, unless a row would outgrow a record. */
    boolean merge(OpenUnit unit, Share share, double seconds, Step step) {
        if (!sum.add(unit.unit(), share, step)) {
            return false;
        }
        digests.put(unit.unit(), Digests.of(share), step);
        advance(progress.afterMerge(seconds), step);
        pace.note(merged(), secondsSpent());
        open.remove(unit, step);
        return true;
    }

    /** Reopens a merged unit for a recount. */
    void dispute(int unit, Step step) {
        open.add(unit, progress.tickets() + 1, step);
    }

    public void confirm(OpenUnit disputed, Step step) {
        open.remove(disputed, step);
    }

    Share sumSoFar(Step step) {
        return sum.get(step);
    }

    /** The sum of a job with no units left; nothing only if the store has lost or mixed up some of its values. */
    public Optional<Share> wholeSum(Step step) {
        return sum.ofEachOnce(units(), step);
    }

    /** Takes back the units in flight, also from the threads that count them, and keeps all that is merged. */
    public void pause(Step step) {
        Map<Integer, List<Integer>> byPartition = new TreeMap<>();
        for (OpenUnit unit : List.copyOf(open.all())) {
            if (unit.inFlight()) {
                byPartition
                        .computeIfAbsent(unit.partition(), _ -> new ArrayList<>())
                        .add(unit.unit());
            }
            open.put(unit.shelved(), step);
        }
        byPartition.forEach(
                (partition, units) -> withdraw(new Withdrawal(id(), units, step.now(), true), partition, step));
        sum.unload();
    }

    public static void withdraw(Withdrawal withdrawal, int partition, Step step) {
        step.emit(new Output.Publish(Topic.UNITS, withdrawal, partition));
    }

    /** Throws every share away. Those of units sent before now are no longer taken. */
    void restart(Step step) {
        pause(step);
        List.copyOf(open.all()).forEach(unit -> open.remove(unit, step));
        digests.clear(step);
        sum.clear(step);
        advance(JobProgress.start(progress.tickets()), step);
    }

    void erase(Step step) {
        restart(step);
        step.delete(progressKey());
    }

    JobProgress progress() {
        return progress;
    }

    void advance(JobProgress next, Step step) {
        progress = next;
        step.put(progressKey(), next);
    }

    private String progressKey() {
        return "progress/" + id();
    }
}
