package org.isaw.cli.system;

import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.isaw.cli.Invocation;
import org.isaw.cli.system.support.Build;
import org.isaw.cli.system.support.Program;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The checkout's launcher, with a stand-in for Maven whose product prints its sources and its arguments. */
class LauncherIT {
    private static final String MAVEN = """
            #!/bin/sh
            echo build >> builds
            echo chatter
            if grep -qr broken core/src; then echo '[ERROR] does not compile'; exit 1; fi
            sleep 0.3
            mkdir -p cli/target/isaw-1/bin
            printf '#!/bin/sh\\necho %s "$@"\\n' "$(cat core/src/main/*)" > cli/target/isaw-1/bin/isaw
            chmod +x cli/target/isaw-1/bin/isaw
            tar -czf cli/target/isaw-1.tar.gz -C cli/target isaw-1
            """;

    private final Path checkout = Build.scratch("a checkout");
    private final Path source = checkout.resolve("core/src/main/A");

    @BeforeEach
    void layOutTheCheckout() throws IOException {
        Files.createDirectories(checkout.resolve("scripts/lib"));
        Files.createDirectories(source.getParent());
        for (String script : List.of("isaw", "scripts/lib/jdk.sh")) {
            Files.copy(Build.ROOT.resolve(script), checkout.resolve(script), COPY_ATTRIBUTES);
        }
        Files.setPosixFilePermissions(
                Files.writeString(checkout.resolve("scripts/mvn"), MAVEN),
                PosixFilePermissions.fromString("rwx------"));
        Files.writeString(source, "one");
    }

    @Test
    void buildsOnceAndKeepsStandardOutputForTheData() throws IOException {
        Invocation first = launch();
        assertThat(first.out()).isEqualTo("one two  words\n");
        assertThat(first.err()).contains("building").hasLineCount(1);
        assertThat(launch()).isEqualTo(new Invocation(0, "one two  words\n", ""));
        assertThat(builds()).isEqualTo(1);
    }

    @Test
    void rebuildsWhenASourceIsChangedAddedOrDeleted() throws IOException {
        launch();
        Files.setLastModifiedTime(Files.writeString(source, "old"), FileTime.fromMillis(0));
        assertThat(launch().out()).startsWith("old ");
        Files.writeString(source.resolveSibling("B"), "er");
        assertThat(launch().out()).startsWith("older ");
        Files.delete(source);
        assertThat(launch().out()).startsWith("er ");
    }

    @Test
    void twoAtOnceShareOneBuild() throws IOException {
        try (Program one = start(checkout.resolve("isaw"));
                Program other = start(checkout.resolve("isaw"))) {
            assertThat(one.awaitExit().out()).startsWith("one ");
            assertThat(other.awaitExit().out()).startsWith("one ");
        }
        assertThat(builds()).isEqualTo(1);
    }

    @Test
    void takesOverTheLockOfABuildThatWasKilled() throws IOException {
        Program ended = Program.start("true", List.of("true"), Map.of());
        ended.awaitExit();
        Files.createSymbolicLink(
                Files.createDirectory(checkout.resolve(".isaw-build")).resolve("lock"), Path.of("" + ended.pid()));
        assertThat(launch().out()).startsWith("one ");
    }

    @Test
    void neverRunsAnOldBuildInPlaceOfOneThatFailed() throws IOException {
        launch();
        Files.writeString(source, "broken");
        Invocation failed = launch();
        assertThat(failed.exitCode()).isEqualTo(1);
        assertThat(failed.out()).isEmpty();
        assertThat(failed.err()).contains("does not compile", "build.log");
    }

    @Test
    void worksThroughAChainOfLinks() throws IOException {
        Path elsewhere = Build.scratch("some links");
        Files.createSymbolicLink(elsewhere.resolve("relative"), elsewhere.relativize(checkout.resolve("isaw")));
        Path link = Files.createSymbolicLink(elsewhere.resolve("absolute"), elsewhere.resolve("relative"));
        assertThat(start(link).awaitExit().out()).startsWith("one ");
    }

    private Invocation launch() {
        return start(checkout.resolve("isaw")).awaitExit();
    }

    private static Program start(Path launcher) {
        return Program.start("launcher", List.of(launcher.toString(), "two  words"), Map.of());
    }

    private int builds() throws IOException {
        return Files.readAllLines(checkout.resolve("builds")).size();
    }
}
