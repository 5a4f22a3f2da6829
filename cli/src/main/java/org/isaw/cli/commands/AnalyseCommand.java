package org.isaw.cli.commands;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.isaw.cli.physics.PhysicsOptions;
import org.isaw.cli.physics.ResultFiles;
import org.isaw.core.files.CountsFile;
import org.isaw.core.files.CountsReader;
import org.isaw.core.files.OutputFolder;
import org.isaw.core.files.ResultsTable;
import org.isaw.core.plan.IntRange;
import org.isaw.core.table.BadInputException;
import org.isaw.core.table.Chain;
import org.isaw.core.thermo.ChainAnalysis;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "analyse",
        description = "Derive the physics from a counts file, with no broker.",
        footer = {
            "",
            "Examples:",
            "  isaw analyse data/n20.csv --out out",
            "  isaw analyse data/n20.csv --r 10 --beta 0.713 --stiffness free-energy",
            "  isaw analyse data/n20.csv --bend-energy 0.5 --out stiff",
            "  isaw analyse data/n20.csv --contact-energy 1.2kJ/mol --segment-length 0.38 --temperature 280..320",
            "  isaw analyse data/n20.csv --measured-tu 150K"
        })
@SuppressWarnings("NullAway.Init")
public final class AnalyseCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "A table with the columns n, r, m, walks and, optionally, b.")
    private Path file;

    @Option(names = "--out", paramLabel = "DIR", description = "Write the CSV files and report.html here.")
    private @Nullable Path out;

    @Option(names = "--n", paramLabel = "N", description = "Only these lengths, such as 20 or 5..20.")
    private @Nullable String lengths;

    @Option(names = "--r", paramLabel = "R", description = "Only these distances.")
    private @Nullable String distances;

    @Mixin
    private PhysicsOptions physics;

    @Override
    public Integer call() throws IOException {
        physics.validate();
        CountsFile counts = CountsReader.read(file);
        List<Chain> chains = counts.table().chains();
        if (chains.isEmpty()) {
            throw new BadInputException(file + " has no walks that end on the axis");
        }
        List<Chain> wanted = select(select(chains, "n", lengths, Chain::n), "r", distances, Chain::r);
        ResultFiles results = ResultFiles.of(counts, wanted, physics);
        if (out != null) {
            results.writeTo(OutputFolder.prepare(out), file);
        }
        spec.commandLine().getOut().print(ResultsTable.format(results.analyses()) + results.details());
        spec.commandLine().getOut().flush();
        explainGaps(counts, results.analyses());
        return ExitCode.OK;
    }

    private List<Chain> select(List<Chain> chains, String name, @Nullable String text, ToIntFunction<Chain> value) {
        if (text == null) {
            return chains;
        }
        IntRange range = IntRange.parse(name, text);
        List<Chain> selected = chains.stream()
                .filter(chain -> value.applyAsInt(chain) >= range.first() && value.applyAsInt(chain) <= range.last())
                .toList();
        if (selected.isEmpty()) {
            String among = name.equals("r") && lengths != null ? "n = " + lengths + " with " : "";
            throw new BadInputException(file + " has no counts for " + among + name + " = " + text);
        }
        return selected;
    }

    private void explainGaps(CountsFile counts, List<ChainAnalysis> analyses) {
        PrintWriter err = spec.commandLine().getErr();
        if (!counts.hasBends()) {
            err.println("isaw: " + file + " has no b column, so the free path is absent");
        }
        for (ChainAnalysis analysis : analyses) {
            if (!analysis.missingNeighbours().isEmpty()) {
                String missing = analysis.missingNeighbours().stream()
                        .map(neighbour -> "r = " + neighbour.r())
                        .collect(Collectors.joining(" and "));
                err.println(
                        "isaw: no stiffness for " + analysis.chain() + ": the counts for " + missing + " are missing");
            }
        }
    }
}
