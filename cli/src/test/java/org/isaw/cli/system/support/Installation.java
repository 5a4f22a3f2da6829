package org.isaw.cli.system.support;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.isaw.cli.Invocation;
import org.isaw.cli.Version;

/** The archive that users get, unpacked once into a path with spaces. */
public final class Installation {
    public static final Path ARCHIVE = Build.ROOT.resolve("cli/target/isaw-" + Version.number() + ".tar.gz");
    public static final Path HOME = unpack();

    private Installation() {}

    public static Program start(String... args) {
        return start(Map.of(), args);
    }

    public static Program start(Map<String, String> environment, String... args) {
        return start(environment, Build.scratch("cwd"), args);
    }

    public static Program start(Map<String, String> environment, Path folder, String... args) {
        List<String> command = Stream.concat(Stream.of(HOME.resolve("bin/isaw").toString()), Stream.of(args))
                .toList();
        return Program.start("isaw-" + args[0], command, environment, folder);
    }

    public static Invocation run(String... args) {
        try (Program isaw = start(args)) {
            return isaw.awaitExit();
        }
    }

    private static Path unpack() {
        Path folder = Build.scratch("unpacked here");
        Build.untar(ARCHIVE, folder);
        return folder.resolve("isaw-" + Version.number());
    }
}
