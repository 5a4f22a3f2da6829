package org.isaw.cli.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import org.isaw.cli.client.PipelineClient;
import org.isaw.cli.terminal.StatusTable;
import org.isaw.core.table.BadInputException;
import org.isaw.events.codec.EventCodec;
import org.isaw.events.runs.RunStatus;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "status",
        description = "Show the runs of a running pipeline, oldest first.",
        footer = {"", "Examples:", "  isaw status", "  isaw status 5f0c2a9e41b7d386 --json"})
@SuppressWarnings("NullAway.Init")
public final class StatusCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(arity = "0..1", paramLabel = "ID", description = "One run. Default: all.")
    private @Nullable String id;

    @Option(names = "--json", description = "Print each run's record from isaw.status, one a line.")
    private boolean json;

    @Mixin
    private KafkaOptions kafka;

    @Override
    public Integer call() throws IOException, InterruptedException {
        List<RunStatus> runs;
        try (PipelineClient client = PipelineClient.connect(kafka.access())) {
            client.catchUp();
            runs = id != null
                    ? List.of(require(client, id))
                    : client.runs().stream()
                            .sorted(Comparator.comparing(RunStatus::submittedAt).thenComparing(RunStatus::id))
                            .toList();
        }
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            runs.forEach(run -> out.println(new String(EventCodec.encode(run), UTF_8)));
        } else {
            StatusTable.print(runs, out);
        }
        return ExitCode.OK;
    }

    static RunStatus require(PipelineClient client, String id) {
        return client.run(id)
                .orElseThrow(() -> new BadInputException(
                        "the pipeline at " + client.address() + " has no run '" + id + "'; 'isaw status' lists them"));
    }
}
