package org.isaw.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.isaw.cli.commands.AnalyseCommand;
import org.isaw.cli.commands.CancelCommand;
import org.isaw.cli.commands.ClosedFormCommand;
import org.isaw.cli.commands.CompletionCommand;
import org.isaw.cli.commands.CountCommand;
import org.isaw.cli.commands.EstimateCommand;
import org.isaw.cli.commands.FitCommand;
import org.isaw.cli.commands.MergeCommand;
import org.isaw.cli.commands.RunCommand;
import org.isaw.cli.commands.SampleCommand;
import org.isaw.cli.commands.ServeCommand;
import org.isaw.cli.commands.StatusCommand;
import org.isaw.cli.commands.SubmitCommand;
import org.isaw.cli.commands.VerifyCommand;
import org.isaw.cli.commands.WorkCommand;
import org.isaw.cli.pipeline.ProcessEnd;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

/** The entry point. Only the subcommands that need Kafka or Quarkus start them. */
@Command(
        name = "isaw",
        description = "Counts or samples interacting self-avoiding walks, and derives their elasticity.",
        mixinStandardHelpOptions = true,
        versionProvider = Version.class,
        sortOptions = false,
        sortSynopsis = false,
        usageHelpWidth = 100,
        scope = ScopeType.INHERIT,
        synopsisSubcommandLabel = "COMMAND")
public final class Isaw implements Callable<Integer> {
    /** In the order of the help text, one a line. */
    private static final List<Class<?>> COMMANDS = List.of(
            RunCommand.class,
            ServeCommand.class,
            WorkCommand.class,
            CountCommand.class,
            SampleCommand.class,
            MergeCommand.class,
            AnalyseCommand.class,
            FitCommand.class,
            EstimateCommand.class,
            ClosedFormCommand.class,
            VerifyCommand.class,
            SubmitCommand.class,
            StatusCommand.class,
            CancelCommand.class,
            CompletionCommand.class,
            HelpCommand.class);

    private static final String[] FOOTER = {
        "",
        "Examples:",
        "  isaw run --n 20 --out out     the paper's longest chain, through the pipeline",
        "  isaw serve                    the pipeline and its dashboard, until stopped",
        "  isaw count --n 16 > n16.csv   the counts alone, with no broker",
        "  isaw sample --n 200           a chain too long to count, with error bars",
        "",
        "Data goes to standard output and progress to standard error.",
        "Exit 0 is success, 2 is bad input, 1 is any other failure."
    };

    @Spec
    @SuppressWarnings("NullAway.Init")
    private CommandSpec spec;

    public static void main(String[] args) {
        // Kafka's broker changes the case of names by the default locale, and so cannot start in Turkish.
        Locale.setDefault(Locale.ROOT);
        // System.out would hide a failed write from this writer's error flag.
        PrintWriter out = new PrintWriter(
                new BufferedWriter(new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8)));
        PrintWriter err = new PrintWriter(new FileOutputStream(FileDescriptor.err), true, UTF_8);
        int exitCode = execute(out, err, args);
        // The command has closed what it must. System.exit would search every jar for a logger, stop services that
        // were abandoned, and bury a failed start's one line under the log that had no file yet.
        if (System.getenv("ISAW_DEBUG") == null) {
            ProcessEnd.now(exitCode);
        }
        System.exit(exitCode);
    }

    /** Runs one command line and gives its exit code. */
    public static int execute(PrintWriter out, PrintWriter err, String... args) {
        Failures failures = new Failures(err);
        try {
            CommandLine isaw = commandLine(List.of(args))
                    .setOut(out)
                    .setErr(err)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setExpandAtFiles(false)
                    .setParameterExceptionHandler((mistake, _) -> failures.report(mistake))
                    .setExecutionExceptionHandler((failure, _, _) -> failures.report(failure));
            isaw.getCommandSpec().usageMessage().footer(FOOTER);
            int exitCode = isaw.execute(args);
            boolean outputLost = out.checkError();
            return outputLost && exitCode == ExitCode.OK ? failures.reportLostOutput() : exitCode;
        } catch (RuntimeException | Error failure) {
            return failures.report(failure);
        } finally {
            err.flush();
        }
    }

    /** Reading every command's options takes longer than a small count, so one that is not named gets only its line. */
    private static CommandLine commandLine(List<String> args) {
        // picocli would search every jar for Groovy, and load the types of options that isaw does not have.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java[.]sql[.].*");
        CommandLine isaw = new CommandLine(new Isaw());
        for (Class<?> type : COMMANDS) {
            Command command = type.getAnnotation(Command.class);
            if (args.contains(command.name()) || args.contains("completion")) {
                // Given only the class, picocli would skip the command's model transformer.
                isaw.addSubcommand(new CommandLine(type));
            } else {
                CommandSpec line = CommandSpec.create();
                line.usageMessage().header(command.header()).description(command.description());
                isaw.addSubcommand(command.name(), line);
            }
        }
        return isaw;
    }

    @Override
    public Integer call() {
        spec.commandLine().usage(spec.commandLine().getErr());
        return ExitCode.USAGE;
    }
}
