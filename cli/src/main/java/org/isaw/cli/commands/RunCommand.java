package org.isaw.cli.commands;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.isaw.cli.answer.Answer;
import org.isaw.cli.broker.Ports;
import org.isaw.cli.client.PipelineClient;
import org.isaw.cli.data.DataFolder;
import org.isaw.cli.data.DefaultFolders;
import org.isaw.cli.pipeline.BrokerChoice;
import org.isaw.cli.pipeline.Environment;
import org.isaw.cli.pipeline.Interruption;
import org.isaw.cli.pipeline.LocalPipeline;
import org.isaw.cli.terminal.ShellWords;
import org.isaw.core.engines.join.JoinWork;
import org.isaw.core.engines.join.kernel.PairKernels;
import org.isaw.core.plan.Engine;
import org.isaw.core.plan.Method;
import org.isaw.events.requests.RequestLimits;
import org.isaw.events.requests.RequestPlan;
import org.isaw.events.requests.RunRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "run",
        description = "Count or sample, and analyse, through the pipeline, start to finish. The same command resumes.",
        footer = {
            "",
            "Examples:",
            "  isaw run --n 20 --out out            every distance of the paper's longest chain",
            "  isaw run --n 5..20                   each length's results as soon as it is counted",
            "  isaw run --n 80 --r 74               a long, taut chain",
            "  isaw run --n 24 --lattice square     another lattice",
            "  isaw run --n 200 --method sample     a gel's strand, with error bars",
            "  isaw run --n 27 --data d --out out   long work, kept in d"
        })
@SuppressWarnings("NullAway.Init")
public final class RunCommand implements Callable<Integer> {
    private static final String COST_LIMIT = "isaw.limits.core-hours";
    private static final double CORE_SECONDS_WORTH_KEEPING = 600;

    @Spec
    private CommandSpec spec;

    @Option(
            names = "--n",
            required = true,
            paramLabel = "N",
            description = "Steps: a number, a range as 5..20, or a list.")
    private String n;

    @Mixin
    private QuestionOptions question;

    @Mixin
    private ResultOptions results;

    @Mixin
    private PipelineOptions options;

    @Override
    public Integer call() throws IOException, InterruptedException {
        RunRequest request = question.request(n, null, null, results.physics());
        BrokerChoice broker =
                options.externalBroker().orElseGet(() -> new BrokerChoice.Embedded(Ports.free(), Map.of()));
        Map<String, String> settings = options.serviceSettings();
        settings.put("quarkus.http.host-enabled", "false");
        // Streams takes a few polls to start, and this pipeline is never idle for long.
        settings.put("kafka.poll.ms", "20");
        settings.put("kafka.restore.consumer.fetch.max.wait.ms", "20");
        // The command names the kernel itself, and only if the work is long enough to load it.
        settings.put("quarkus.log.category.\"org.isaw.enumerator.app\".level", "ERROR");
        RequestLimits limits = RequestLimits.from(Environment::setting);
        if (broker instanceof BrokerChoice.Embedded
                && Environment.setting(COST_LIMIT).isEmpty()) {
            // The limit guards a pipeline that others share. This one is the user's own.
            limits = limits.withCoreHours(Double.MAX_VALUE);
            settings.put(COST_LIMIT, Double.toString(Double.MAX_VALUE));
        }
        Answer answer = results.prepare(request, limits);
        RequestPlan plan = answer.runs().getFirst();

        try (DataFolder data = openData(request)) {
            if (plan.plans().stream().anyMatch(work -> work instanceof JoinWork join && join.repaysVectors())) {
                err().println("isaw: "
                        + PairKernels.fallbackWarning().orElse("counting with the " + PairKernels.describe()));
            }
            // A default folder has served its purpose, unless it holds the only copy of counts that were dear.
            boolean dear = plan.coreSeconds() >= CORE_SECONDS_WORTH_KEEPING && broker instanceof BrokerChoice.Embedded;
            boolean keep = options.data().isPresent() || (dear && !results.writesFiles());
            run(answer, data, new LocalPipeline(data, broker, settings, err()), keep);
            if (!keep) {
                data.delete();
            } else if (options.data().isEmpty()) {
                err().println("isaw: the counts stay in " + data.path()
                        + "; run again with --out DIR to get the files");
            }
        }
        return ExitCode.OK;
    }

    private DataFolder openData(RunRequest request) throws IOException {
        if (options.data().isPresent()) {
            return DataFolder.open(options.data().get());
        }
        String name = "run-n" + shortened(String.valueOf(request.n()))
                + Optional.ofNullable(request.r()).map(range -> "-r" + range).orElse("")
                + (request.engine() == Engine.AUTO
                        ? ""
                        : "-" + request.engine().name().toLowerCase(Locale.ROOT))
                + (request.problem().isPaper() ? "" : "-" + request.problem().id())
                + (request.method() == Method.EXACT ? "" : "-sample")
                + (options.externalBroker().isPresent() ? "-external" : "");
        return DefaultFolders.of(System.getenv()).open(name);
    }

    /** A list of lengths may be longer than a folder's name can be. */
    private static String shortened(String lengths) {
        return lengths.length() <= 40
                ? lengths
                : lengths.substring(0, 30) + "-" + Integer.toHexString(lengths.hashCode());
    }

    private void run(Answer answer, DataFolder data, LocalPipeline pipeline, boolean keep)
            throws IOException, InterruptedException {
        try (pipeline;
                var _ = new Interruption(() -> sayHowToResume(data, pipeline))) {
            pipeline.start();
            try (PipelineClient client = PipelineClient.attach(pipeline.kafka(), answer.topics())) {
                client.send(answer.request());
                answer.deliver(client, spec.commandLine().getOut(), err());
            }
            if (!keep) {
                pipeline.abandon();
            }
        }
    }

    private void sayHowToResume(DataFolder data, LocalPipeline pipeline) {
        String command =
                ShellWords.join(spec.root().commandLine().getParseResult().originalArgs());
        String place = options.externalBroker().isPresent() ? "on the broker" : "in " + data.path();
        err().println("\nisaw: interrupted. Finished units are kept " + place
                + ". To resume, run the same command again:" + "\n  isaw " + command);
        // The progress bar would go on drawing below these words while the pipeline stops.
        err().close();
        pipeline.close();
    }

    private PrintWriter err() {
        return spec.commandLine().getErr();
    }
}
