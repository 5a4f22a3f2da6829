package org.isaw.cli.commands;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.isaw.cli.client.PipelineClient;
import org.isaw.cli.client.RunFollower;
import org.isaw.cli.client.RunFollower.Outcome;
import org.isaw.cli.physics.PhysicsOptions;
import org.isaw.cli.physics.ResultFiles;
import org.isaw.cli.terminal.RunDisplay;
import org.isaw.cli.terminal.StatusTable;
import org.isaw.core.files.OutputFolder;
import org.isaw.core.thermo.Analysis;
import org.isaw.events.requests.RequestPlan;
import org.isaw.events.requests.RunRequest;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What becomes of a run's counts: a table on standard output, and files if they are asked for. */
final class ResultOptions {
    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Write counts.csv, summary.csv, curves.csv and report.html here.")
    private @Nullable Path out;

    @Mixin
    private final PhysicsOptions physics = new PhysicsOptions();

    private @Nullable OutputFolder folder;

    boolean writesFiles() {
        return out != null;
    }

    /** Refuses now what would otherwise fail after the long work. */
    void prepare(RequestPlan plan) {
        physics.validateForRun(plan.chains());
        folder = out == null ? null : OutputFolder.prepare(out);
    }

    Outcome follow(PipelineClient client, RunRequest request, CommandLine command) throws IOException {
        PrintWriter err = command.getErr();
        Outcome outcome;
        try (RunDisplay display = new RunDisplay(
                command.getOut(),
                err,
                StatusTable.describe(request),
                (counts, chains) -> Analysis.ofAll(counts, chains, physics.model(), List.of()))) {
            outcome = new RunFollower(client, request.key(), display).follow();
        }
        ResultFiles files = ResultFiles.of(outcome.counts(), outcome.status().chains(), physics);
        command.getOut().print(files.details());
        command.getOut().flush();
        if (folder != null) {
            files.writeTo(folder);
            err.println("isaw: wrote the results to " + folder.path());
        }
        return outcome;
    }
}
