package org.isaw.cli.terminal;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.isaw.cli.client.RunFollower;
import org.isaw.core.files.ResultsTable;
import org.isaw.core.planner.Planner;
import org.isaw.core.table.Chain;
import org.isaw.core.table.CountTable;
import org.isaw.core.thermo.ChainAnalysis;
import org.isaw.events.runs.RunStatus;
import org.isaw.events.tables.TableEvent;

/** Shows a run: its progress on standard error, and each length's results on standard output as its table comes. */
public final class RunDisplay implements RunFollower.Listener, AutoCloseable {
    private final PrintWriter out;
    private final PrintWriter err;
    private final ProgressBar bar;
    private final BiFunction<CountTable, List<Chain>, List<ChainAnalysis>> analysis;
    private final Set<Chain> shown = new HashSet<>();
    private boolean greeted;

    public RunDisplay(
            PrintWriter out,
            PrintWriter err,
            String title,
            BiFunction<CountTable, List<Chain>, List<ChainAnalysis>> analysis) {
        this.out = out;
        this.err = err;
        this.bar = new ProgressBar(err, title);
        this.analysis = analysis;
    }

    /** Says what a new run owes to earlier ones, if anything. */
    public static String inheritance(RunStatus status) {
        if (status.reused()) {
            return "already counted: answered from the finished table";
        }
        return status.joined()
                ? "resuming earlier work: " + status.unitsDone() + " of " + status.unitsTotal() + " units are done"
                : "";
    }

    @Override
    public void onStatus(RunStatus status) {
        if (!greeted && !inheritance(status).isEmpty()) {
            onNotice(inheritance(status));
        }
        greeted = true;
        if (status.unitsTotal() > 0 && !status.reused()) {
            Double left = status.secondsLeft();
            bar.update(
                    status.unitsDone(),
                    status.unitsTotal(),
                    left == null ? null : Duration.ofSeconds((long) Math.ceil(left)));
        }
    }

    @Override
    public void onTable(RunStatus status, TableEvent table) {
        List<Chain> ready = status.chains().stream()
                .filter(chain -> table.rows().has(chain) && !shown.contains(chain))
                .filter(chain -> Planner.withNeighbours(List.of(chain)).stream().allMatch(table.rows()::has))
                .toList();
        List<ChainAnalysis> results = analysis.apply(table.rows(), ready);
        bar.printAbove(() -> {
            for (ChainAnalysis result : results) {
                if (shown.isEmpty()) {
                    out.println(ResultsTable.header(result.model()));
                }
                shown.add(result.chain());
                out.println(ResultsTable.row(result));
            }
            out.flush();
        });
    }

    @Override
    public void onNotice(String notice) {
        bar.printAbove(() -> err.println("isaw: " + notice));
    }

    @Override
    public void close() {
        bar.close();
    }
}
