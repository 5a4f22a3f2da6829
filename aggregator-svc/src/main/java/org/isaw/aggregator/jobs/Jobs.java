package org.isaw.aggregator.jobs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.isaw.aggregator.step.Step;
import org.isaw.aggregator.step.Store;
import org.isaw.core.plan.Engine;
import org.isaw.core.plan.WorkPlan;
import org.isaw.core.table.Chain;
import org.isaw.events.codec.EventCodec;

/** Every job that the ledger remembers: counting, paused or published. */
public final class Jobs {
    /** A job under way is joined if what is left of it costs at most this many times a count of one's own. */
    private static final double WORTH_WAITING = 4;

    private final Map<String, Job> byId = new HashMap<>();

    public Jobs(Store store) {
        List<JobHeader> headers = new ArrayList<>();
        store.scan(Job.HEADERS, value -> headers.add(EventCodec.decode(value, JobHeader.class)));
        headers.forEach(header -> byId.put(header.plan(), Job.load(header, store)));
    }

    public Optional<Job> find(String plan) {
        return Optional.ofNullable(byId.get(plan));
    }

    public Job get(String plan) {
        return find(plan)
                .orElseThrow(() -> new IllegalStateException("the ledger's store is damaged: it lacks table " + plan));
    }

    /** A job that makes {@code plan} needless: a finished one that holds the chains, or else one worth joining. */
    public Optional<Job> standingIn(WorkPlan plan, List<Chain> needed, Engine asked, Predicate<Job> underWay) {
        List<Job> covering = byId.values().stream()
                .filter(job -> (asked == Engine.AUTO || asked == job.engine()) && job.covers(needed))
                .sorted(Job.PRIORITY)
                .toList();
        Optional<Job> same = find(plan.id());
        return same.filter(Job::isPublished)
                .or(() -> covering.stream().filter(Job::isPublished).findFirst())
                .or(() -> same)
                .or(() -> covering.stream()
                        .filter(underWay)
                        .filter(job ->
                                job.planSeconds() * job.unitsLeft() / job.units() <= WORTH_WAITING * plan.coreSeconds())
                        .findFirst());
    }

    public Job create(WorkPlan plan, long seed, Step step) {
        Job job = Job.create(plan, seed, step);
        byId.put(job.id(), job);
        return job;
    }

    /** Forgets the jobs that are cheapest to do again until {@code most} are left, but none that a run names. */
    public void trim(int most, Supplier<Set<String>> named, Step step) {
        if (byId.size() <= most) {
            return;
        }
        Set<String> spared = named.get();
        List<Job> surplus = byId.values().stream()
                .filter(job -> !spared.contains(job.id()))
                .sorted(Comparator.comparingDouble(Job::secondsSpent).thenComparing(Job::id))
                .limit(byId.size() - most)
                .toList();
        for (Job job : surplus) {
            job.erase(step);
            byId.remove(job.id());
        }
    }
}
