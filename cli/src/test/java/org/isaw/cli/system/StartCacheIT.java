package org.isaw.cli.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.isaw.cli.Invocation;
import org.isaw.cli.system.support.Build;
import org.isaw.cli.system.support.Installation;
import org.isaw.cli.system.support.KeptFolder;
import org.isaw.cli.system.support.Paper;
import org.isaw.cli.system.support.Program;
import org.junit.jupiter.api.Test;

/** The launcher's ahead-of-time caches, which may change the time and nothing else. */
class StartCacheIT {
    private static final String CACHED = " source: shared objects file";

    private final Path folder = Build.scratch("start cache");

    @Test
    void aCountFromTheCacheStillUsesTheVectorKernel() {
        Invocation count = run(Installation.caches(), "count", "--n", "14", "--engine", "join");
        Paper.assertMatches(count.out(), (n, _) -> n == 14);
        assertThat(count.err()).contains("uses the vector kernel").doesNotContainIgnoringCase("warning");
        assertThat(folder.resolve("loaded")).content().contains("org.isaw.core.table.Chain" + CACHED);
    }

    @Test
    void aShortCommandLoadsNoClassFromAJar() {
        assertThat(run(Installation.caches(), "count", "--n", "10").exitCode()).isZero();
        assertThat(folder.resolve("loaded"))
                .content()
                .contains("picocli.CommandLine" + CACHED)
                .doesNotContain(" source: file:");
    }

    @Test
    void thePipelineHasACacheOfItsOwn() {
        assertThat(run(Installation.caches(), "run", "--help").err()).isEmpty();
        assertThat(folder.resolve("loaded")).content().contains("kafka.server.KafkaRaftServer" + CACHED);
    }

    @Test
    void aCacheIsMadeAfterFirstUseAndOneThatIsDamagedOrStaleIsPassedOver() throws IOException {
        List<String> installed = KeptFolder.listing(Installation.HOME);
        Path caches = Build.scratch("caches");
        try (Program one = start(caches, "--version");
                Program other = start(caches, "--version")) {
            assertThat(one.awaitExit()).isEqualTo(other.awaitExit());
        }
        Path made = await().atMost(Program.PATIENCE)
                .ignoreExceptions()
                .until(() -> find(caches, "commands/java"), Optional::isPresent)
                .orElseThrow()
                .getParent();
        assertUsed(caches, true);
        assertThat(KeptFolder.listing(Installation.HOME)).isEqualTo(installed);

        byte[] sound = Files.readAllBytes(made.resolve("cache.aot"));
        byte[] zeroed = sound.clone();
        Arrays.fill(zeroed, sound.length / 4, sound.length / 2, (byte) 0);
        for (byte[] damaged : List.of(zeroed, Arrays.copyOf(sound, sound.length / 2))) {
            Files.delete(made.resolve("cache.aot"));
            Files.write(made.resolve("cache.aot"), damaged);
            assertUsed(caches, false);
        }

        // As after an upgrade in place. The folder of an attempt keeps the launcher from making another.
        Files.write(made.resolve("cache.aot"), sound);
        Files.setLastModifiedTime(made.resolve("jar"), FileTime.fromMillis(0));
        Files.createDirectories(made.resolveSibling("commands.attempt"));
        assertUsed(caches, false);
    }

    @Test
    void aCacheThatCannotBeWrittenIsDoneWithout() throws IOException {
        assertUsed(Files.writeString(folder.resolve("a file"), "").resolve("caches"), false);
    }

    private void assertUsed(Path caches, boolean used) throws IOException {
        Invocation version = run(caches, "--version");
        assertThat(version.out()).matches("isaw [\\d.]+\n");
        assertThat(version.err()).isEmpty();
        assertThat(Files.readString(folder.resolve("loaded")).contains("org.isaw.core.table.Chain" + CACHED))
                .isEqualTo(used);
    }

    private Invocation run(Path caches, String... args) {
        return start(caches, args).awaitExit();
    }

    private Program start(Path caches, String... args) {
        String log = "-Xlog:class+load:file=loaded::filecount=0";
        return Installation.start(Map.of("ISAW_CACHE", caches.toString(), "ISAW_JAVA_OPTS", log), folder, args);
    }

    private static Optional<Path> find(Path root, String ending) throws IOException {
        try (Stream<Path> tree = Files.walk(root)) {
            return tree.filter(path -> path.endsWith(ending)).findAny();
        }
    }
}
