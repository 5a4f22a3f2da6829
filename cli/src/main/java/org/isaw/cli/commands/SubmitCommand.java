package org.isaw.cli.commands;

import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.isaw.cli.client.KafkaAccess;
import org.isaw.cli.client.PipelineClient;
import org.isaw.cli.client.RunFollower;
import org.isaw.cli.pipeline.Interruption;
import org.isaw.cli.terminal.RunDisplay;
import org.isaw.core.plan.Engine;
import org.isaw.core.plan.IntRange;
import org.isaw.core.table.BadInputException;
import org.isaw.events.requests.RequestLimits;
import org.isaw.events.requests.RequestPlan;
import org.isaw.events.requests.RunIds;
import org.isaw.events.requests.RunRequest;
import org.isaw.events.runs.RunStatus;
import org.isaw.events.topics.Topic;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "submit",
        description = "Ask a running pipeline for a run, and print its id.",
        footer = {
            "",
            "Examples:",
            "  isaw submit --n 24 --label 'figure 4'",
            "  isaw submit --n 5..20 --wait --out out",
            "  isaw submit --slack 8 --kafka broker:9093 --kafka-config client.properties"
        })
@SuppressWarnings("NullAway.Init")
public final class SubmitCommand implements Callable<Integer> {
    static final Duration ANSWER_PATIENCE = Duration.ofSeconds(30);

    @Spec
    private CommandSpec spec;

    @Option(names = "--n", paramLabel = "N", description = "Steps: a number, or a range as 5..20.")
    private @Nullable String n;

    @Option(names = "--r", paramLabel = "R", description = "Distances at which results are wanted. Default: all.")
    private @Nullable String r;

    @Option(names = "--slack", paramLabel = "S", description = "Instead of --n: the closed forms at r = n - S.")
    private @Nullable Integer slack;

    @Option(names = "--engine", paramLabel = "ENGINE", description = "auto (the default), join, sweep or dfs.")
    private Engine engine = Engine.AUTO;

    @Option(names = "--label", paramLabel = "TEXT", description = "A name to show beside the run.")
    private @Nullable String label;

    @Option(names = "--wait", description = "Follow the run and print its results. --out implies it.")
    private boolean waits;

    @Mixin
    private ResultOptions results;

    @Mixin
    private KafkaOptions kafka;

    @Override
    public Integer call() throws IOException, InterruptedException {
        RunRequest request = request();
        RequestPlan plan = plan(request);
        KafkaAccess access = kafka.access();
        results.prepare(plan);
        if (waits || results.writesFiles()) {
            submitAndFollow(request, access);
        } else {
            submit(request, access);
        }
        return ExitCode.OK;
    }

    private RunRequest request() {
        if (n == null && slack == null) {
            throw new BadInputException("submit needs --n or --slack");
        }
        return new RunRequest(
                RunIds.random(),
                n == null ? null : IntRange.parse("n", n),
                r == null ? null : IntRange.parse("r", r),
                slack,
                engine,
                label);
    }

    /** What no pipeline could count is refused here. The limits are the pipeline's to apply. */
    private static RequestPlan plan(RunRequest request) {
        RequestLimits usual = RequestLimits.DEFAULT;
        return RequestPlan.of(
                request,
                new RequestLimits(
                        usual.requestBytes(), usual.nesting(), usual.labelLength(), 10_000, Double.MAX_VALUE, 1));
    }

    private void submit(RunRequest request, KafkaAccess access) throws IOException, InterruptedException {
        try (PipelineClient client = PipelineClient.connect(access)) {
            client.send(request);
            Optional<RunStatus> answer = client.awaitRun(request.key(), _ -> true, ANSWER_PATIENCE);
            if (answer.isPresent()) {
                RunFollower.requireNotLost(answer.get());
            }
            String remark = answer.map(RunDisplay::inheritance)
                    .orElse("the broker has the request, but no aggregator has answered it yet");
            if (!remark.isEmpty()) {
                err().println("isaw: " + remark);
            }
            spec.commandLine().getOut().println(request.key());
        }
    }

    private void submitAndFollow(RunRequest request, KafkaAccess access) throws IOException, InterruptedException {
        String id = request.key();
        try (PipelineClient client = PipelineClient.connect(access, Topic.TABLES)) {
            client.send(request);
            err().println("isaw: submitted run " + id);
            try (var _ = new Interruption(() -> err().println("\nisaw: run " + id
                    + " goes on. Run the same command to resume waiting, or 'isaw cancel " + id + "' to stop it"))) {
                results.follow(client, request, spec.commandLine());
            }
        }
    }

    private PrintWriter err() {
        return spec.commandLine().getErr();
    }
}
