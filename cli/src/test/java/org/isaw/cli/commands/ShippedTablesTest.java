package org.isaw.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.isaw.cli.Invocation;
import org.isaw.cli.system.support.Build;
import org.isaw.core.files.CountsFile;
import org.isaw.core.files.CountsReader;
import org.isaw.core.table.Chain;
import org.junit.jupiter.api.Test;

/** Runs {@code isaw verify} on every table in {@code data/}. */
class ShippedTablesTest {
    private static final Path DATA = Build.ROOT.resolve("data");
    private static final int PAPERS_LONGEST = 20;

    /** As many lengths from 1 as there are tables, so that a gap is a missing file. */
    private static List<Path> tables() throws IOException {
        try (Stream<Path> files = Files.list(DATA)) {
            long count = files.filter(file -> file.getFileName().toString().matches("n[0-9]+\\.csv"))
                    .count();
            return Stream.iterate(1, n -> n <= count, n -> n + 1)
                    .map(n -> DATA.resolve("n" + n + ".csv"))
                    .toList();
        }
    }

    @Test
    void eachHoldsEveryDistanceOfItsLengthWithBends() throws IOException {
        List<Path> tables = tables();
        assertThat(tables).hasSizeGreaterThan(PAPERS_LONGEST);
        for (int n = 1; n <= tables.size(); n++) {
            CountsFile file = CountsReader.read(tables.get(n - 1));
            assertThat(file.table().chains()).isEqualTo(Chain.allOf(n));
            assertThat(file.hasBends()).as("bends at n = %d", n).isTrue();
        }
    }

    @Test
    void theReadmeGivesEachOnesChecksum() throws IOException, NoSuchAlgorithmException {
        List<String> readme = Files.readAllLines(DATA.resolve("README.md"));
        for (Path table : tables()) {
            String checksum = HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(table)));
            assertThat(readme).contains(checksum + "  " + table.getFileName());
        }
    }

    @Test
    void allPassVerifyAtTheGreatestSlack() throws IOException {
        List<Path> tables = tables();
        List<String> command = new ArrayList<>(List.of("verify", "--max-slack", "14"));
        tables.forEach(table -> command.add(table.toString()));
        Invocation run = Invocation.of(command.toArray(String[]::new));
        assertThat(run.exitCode()).as(run.out() + run.err()).isZero();
        assertThat(run.out().lines())
                .filteredOn(line -> line.contains("passed sweep: every cell up to slack 14"))
                .hasSameSizeAs(tables);
    }
}
