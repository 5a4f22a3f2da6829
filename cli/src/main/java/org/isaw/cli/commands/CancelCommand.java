package org.isaw.cli.commands;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.isaw.cli.client.PipelineClient;
import org.isaw.events.requests.CancelRequest;
import org.isaw.events.runs.RunStatus;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "cancel",
        description = "Stop a run. Its finished units are kept, so asking again resumes it.",
        footer = {"", "Example:", "  isaw cancel 5f0c2a9e41b7d386"})
@SuppressWarnings("NullAway.Init")
public final class CancelCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "ID", description = "The run, as submit and status print it.")
    private String id;

    @Mixin
    private KafkaOptions kafka;

    @Override
    public Integer call() throws IOException, InterruptedException {
        CancelRequest request = new CancelRequest(id);
        try (PipelineClient client = PipelineClient.connect(kafka.access())) {
            client.catchUp();
            if (!StatusCommand.require(client, id).state().isOver()) {
                client.send(request);
            }
            RunStatus ended = client.awaitRun(id, run -> run.state().isOver(), SubmitCommand.ANSWER_PATIENCE)
                    .orElseThrow(() -> new IOException(
                            "no aggregator has answered; the cancellation is stored, and applies when one starts"));
            spec.commandLine().getOut().println(id + " " + ended.state().label());
        }
        return ExitCode.OK;
    }
}
