package org.isaw.cli.system.standin;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import org.isaw.cli.system.support.Program;
import org.isaw.core.plan.Work;
import org.isaw.core.plan.WorkPlan;
import org.isaw.enumerator.kafka.Worker;
import org.isaw.enumerator.kafka.WorkerSettings;
import org.isaw.events.broker.ClientSettings;
import org.isaw.events.topics.TopicOptions;
import org.isaw.events.work.CheckWork;

/** Starts real enumerators in the test's own process, for one plan that the test supplies. */
final class Workers {
    private static final Duration DRAIN = Program.PATIENCE;

    private Workers() {}

    static Worker start(String kafka, int threads, WorkPlan plan) {
        return start(kafka, threads, plan, CheckWork::parseAny);
    }

    static Worker start(String kafka, int threads, WorkPlan plan, Function<String, Work> others) {
        WorkerSettings settings =
                new WorkerSettings(ClientSettings.of(kafka), TopicOptions.DEFAULT, threads, Optional.empty(), DRAIN);
        Worker worker = new Worker(settings, id -> id.equals(plan.id()) ? plan : others.apply(id), _ -> {});
        worker.start();
        return worker;
    }
}
