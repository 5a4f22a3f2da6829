package org.isaw.cli.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.isaw.cli.Invocation;
import org.isaw.cli.system.support.Build;
import org.isaw.cli.system.support.Installation;
import org.isaw.cli.system.support.Paper;
import org.isaw.cli.system.support.Program;
import org.junit.jupiter.api.Test;

/** {@code isaw run} from the archive, as a physicist types it. */
class RunIT {
    private final Path folder = Build.scratch("my work");
    private final Path state = Build.scratch("state");

    @Test
    void reproducesThePaperAndStreamsEachLength() throws IOException {
        try (Program run = start(Map.of(), "run", "--n", "5..20", "--out", "out $HOME")) {
            run.awaitOutput("(?m)^ +5 +3 ");
            assertThat(run.out()).doesNotContainPattern("(?m)^ +20 +2 ");

            Invocation ended = run.awaitExit();
            assertThat(ended.exitCode()).as(ended.err()).isZero();
            assertThat(ended.out()).containsPattern("(?m)^ +20 +10 +1\\.98872 .* -0\\.5538 +0\\.7128 ");
            assertThat(ended.err()).contains("vector kernel").doesNotContain("Exception", "WARN");
        }
        Path out = folder.resolve("out $HOME");
        Paper.assertMatches(Files.readString(out.resolve("counts.csv")), (n, _) -> n >= 5 && n <= 20);
        assertThat(out.resolve("summary.csv")).content().contains("\n20,10," + Paper.TU_INFINITY_20_10 + ",");
        assertThat(out.resolve("curves.csv")).content().contains("\n20,10,");
        assertThat(out.resolve("report.html")).content().contains("2060069205296200981486403946");
        assertThat(state.resolve("isaw")).isEmptyDirectory();
    }

    @Test
    void keepsItsUnitsThroughSigkillAndSaysHowToResumeAfterASignal() throws IOException {
        String command = "run --n 21 --out out --threads ";
        int doneAtKill;
        try (Program first = start((command + 1).split(" "))) {
            first.awaitWhileAlive("progress", () -> unitsShown(first) > 0);
            doneAtKill = unitsShown(first);
        }
        try (Program second = start((command + 3).split(" "))) {
            String inherited =
                    second.awaitOutput("resuming earlier work: (\\d+) of").group(1);
            assertThat(Integer.parseInt(inherited)).isGreaterThanOrEqualTo(doneAtKill);
            Invocation stopped = second.stop();
            assertThat(stopped.exitCode()).isEqualTo(128 + 15);
            assertThat(stopped.err()).contains("To resume", "isaw " + command + 3);
        }
        assertThat(folder.resolve("out")).isEmptyDirectory();
    }

    /** The sample is what an interrupted {@code run --n 16..17 --engine join --threads 1} left, without its logs. */
    @Test
    void finishesTheRunInADataFolderOfFormatOneWithThePhysicsOfAnalyse() throws IOException {
        Build.untar(Build.ROOT.resolve("cli/src/test/resources/data-folder/format-1.tar.gz"), folder);
        String physics = " --bend-energy 0.5 --stiffness free-energy --beta 0.7 --beta -1";
        try (Program run = start(("run --n 16..17 --engine join --data format-1 --out out" + physics).split(" "))) {
            assertThat(run.awaitExit().exitCode()).as(run.err()).isZero();
            assertThat(run.err()).containsPattern("resuming earlier work: [1-9]");
        }
        Path counts = folder.resolve("out/counts.csv");
        Paper.assertMatches(Files.readString(counts), (n, _) -> n == 16 || n == 17);

        try (Program analyse = start(("analyse out/counts.csv --out analysed" + physics).split(" "))) {
            assertThat(analyse.awaitExit().exitCode()).as(analyse.err()).isZero();
        }
        for (String file : List.of("summary.csv", "curves.csv")) {
            assertThat(folder.resolve("out").resolve(file))
                    .hasSameTextualContentAs(folder.resolve("analysed").resolve(file));
        }
    }

    private Program start(String... args) {
        return start(Map.of("ISAW_JAVA_OPTS", Build.QUICK_JIT), args);
    }

    private Program start(Map<String, String> settings, String... args) {
        Map<String, String> environment = new HashMap<>(settings);
        environment.put("XDG_STATE_HOME", state.toString());
        return Installation.start(environment, folder, args);
    }

    private static int unitsShown(Program run) {
        return Pattern.compile("(\\d+)/\\d+ units")
                .matcher(run.err())
                .results()
                .mapToInt(match -> Integer.parseInt(match.group(1)))
                .max()
                .orElse(0);
    }
}
