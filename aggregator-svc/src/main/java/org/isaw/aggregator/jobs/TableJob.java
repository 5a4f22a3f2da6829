package org.isaw.aggregator.jobs;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.isaw.aggregator.step.Step;
import org.isaw.aggregator.step.Store;
import org.isaw.core.plan.Engine;
import org.isaw.core.plan.Method;
import org.isaw.core.plan.RowKey;
import org.isaw.core.plan.Share;
import org.isaw.core.plan.TableWork;
import org.isaw.core.plan.Verdict;
import org.isaw.core.table.BadInputException;
import org.isaw.events.codec.EventCodec;
import org.isaw.events.topics.Topic;
import org.isaw.events.work.CheckWork;
import org.jspecify.annotations.Nullable;

/** The making of one table, shared by every run that needs it: a job that counts it, and one that checks it. */
public final class TableJob {
    static final String HEADERS = "job/";

    /** Cheap tables first, so that a small run overtakes a large one. */
    public static final Comparator<TableJob> PRIORITY =
            Comparator.comparingDouble(TableJob::planSeconds).thenComparing(TableJob::id);

    private final JobHeader header;
    private final JobHeader.Subject subject;
    private final Set<RowKey> answers;
    private final WorkSource source;
    private final Job count;
    private final Publication publication;
    private @Nullable Job check;
    private @Nullable Parsed parsed;

    private record Parsed(TableWork table, CheckWork check, String checkId) {}

    private TableJob(JobHeader header, Job count, WorkSource source) {
        this.header = header;
        this.subject = header.subjectOrPaper();
        this.answers = Set.copyOf(subject.answers());
        this.source = source;
        this.count = count;
        this.publication = new Publication(header, count);
    }

    static TableJob create(TableWork work, long seed, WorkSource source, Step step) {
        JobHeader header = JobHeader.of(work, seed);
        step.put(HEADERS + work.id(), header);
        return new TableJob(header, new Job(header, header.planSeconds()), source);
    }

    static TableJob load(JobHeader header, WorkSource source, Store store) {
        TableJob table = new TableJob(header, Job.load(header, header.planSeconds(), store), source);
        byte[] check = store.get(table.checkKey());
        if (check != null) {
            table.check = Job.load(EventCodec.decode(check, JobHeader.class), header.planSeconds(), store);
        }
        return table;
    }

    /**
     * Sets up what the work needs beside its units: a first stage, and its check, which another release may have cut
     * differently or not at all. Throws {@link BadInputException} if the plan is of another version.
     */
    public void prepare(Step step) {
        Parsed known = parsed();
        if (count.progress().size() == null
                && count.progress().released() == 0
                && known.table.firstStage() < header.units()) {
            count.advance(count.progress().withSize(new JobProgress.Size(known.table.firstStage(), false)), step);
        }
        if (check != null && !check.id().equals(known.checkId)) {
            eraseCheck(step);
        }
        if (check == null && known.check.units() > 0) {
            JobHeader checkHeader = JobHeader.of(known.check);
            step.put(checkKey(), checkHeader);
            check = new Job(checkHeader, planSeconds());
        }
    }

    private Parsed parsed() {
        if (parsed == null) {
            TableWork work = source.parse(id());
            CheckWork second = new CheckWork(id(), source.secondMethod(work));
            parsed = new Parsed(work, second, second.id());
        }
        return parsed;
    }

    public TableWork work() {
        return parsed().table;
    }

    public CheckWork checkWork() {
        return parsed().check;
    }

    public String id() {
        return header.plan();
    }

    public Engine engine() {
        return header.engine();
    }

    public double planSeconds() {
        return header.planSeconds();
    }

    public Job count() {
        return count;
    }

    public Optional<Job> check() {
        return Optional.ofNullable(check);
    }

    /** The check comes first: its units are few and long, and need nothing of the count. */
    public List<Job> jobs() {
        return check == null ? List.of(count) : List.of(check, count);
    }

    /** Whether this table can stand in for these rows of other work. A sample answers only its own plan. */
    boolean covers(TableWork other, Collection<RowKey> rows) {
        return subject.method() == Method.EXACT
                && other.method() == Method.EXACT
                && subject.problem().equals(other.problem())
                && answers.containsAll(rows);
    }

    /** Whether a unit of one of its jobs may give this share. */
    public boolean admits(Job job, Share share) {
        return !job.equals(count)
                || share.rows().keySet().stream()
                        .allMatch(row -> header.subject() == null ? answers.contains(row) : work().admits(row));
    }

    /** Adds an open unit's share to one of its jobs, unless a row would outgrow a record. */
    public boolean merge(Job job, OpenUnit unit, Share share, double seconds, Step step) {
        boolean merged = job.merge(unit, share, seconds, step);
        if (merged && job.equals(count)) {
            publication.noteMerged(unit.unit(), share, step);
        }
        return merged;
    }

    /** Ends the first stage. */
    public void fixSize(int wanted, Step step) {
        int units = Math.clamp(wanted, count.units(), header.units());
        count.advance(count.progress().withSize(new JobProgress.Size(units, true)), step);
    }

    Topic topic() {
        return header.subject() == null ? Topic.TABLES : Topic.SUMS;
    }

    public boolean isPublished() {
        return publication.isOut();
    }

    /** Publishes the finished table, unless it is too large for its topic. */
    public boolean publish(Share table, Verdict verdict, Step step) {
        boolean published = publication.publish(table, verdict, step);
        jobs().forEach(job -> job.pause(step));
        parsed = null;
        return published;
    }

    public void tellProgress(Step step) {
        if (count.merged() > 0) {
            publication.tellProgress(step);
        }
    }

    /** Reopens a merged unit for a recount. Until that agrees, there is no table. */
    public void dispute(Job job, int unit, Step step) {
        publication.withdraw(step);
        job.dispute(unit, step);
    }

    /** Takes back the units in flight, and keeps all that is merged. */
    public void pause(Step step) {
        publication.pause(step);
        jobs().forEach(job -> job.pause(step));
    }

    /** Throws every share away, the check's too: either may be what was wrong. */
    public void restart(Step step) {
        publication.clear(step);
        jobs().forEach(job -> job.restart(step));
    }

    void erase(Step step) {
        publication.clear(step);
        eraseCheck(step);
        count.erase(step);
        step.delete(HEADERS + id());
    }

    private void eraseCheck(Step step) {
        if (check != null) {
            check.erase(step);
            step.delete(checkKey());
            check = null;
        }
    }

    private String checkKey() {
        return "check/" + id();
    }
}
