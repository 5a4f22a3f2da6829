package org.isaw.cli.system.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Where the tests find what Maven has built, and where they may write. */
public final class Build {
    public static final Path ROOT =
            Path.of(System.getProperty("isaw.root", "..")).toAbsolutePath().normalize();
    public static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    /** Stands in for the user's state folder in every child process. */
    public static final Path STATE_HOME = scratch("state");

    static final List<String> JVM_FLAGS =
            List.of("--enable-native-access=ALL-UNNAMED", "--sun-misc-unsafe-memory-access=allow", "-XX:+UseSerialGC");

    private Build() {}

    /** A new empty folder under {@code target}. */
    public static Path scratch(String name) {
        try {
            return Files.createTempDirectory(Files.createDirectories(ROOT.resolve("cli/target/scratch")), name + "-");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
