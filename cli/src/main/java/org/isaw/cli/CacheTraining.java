package org.isaw.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.isaw.cli.pipeline.ProcessEnd;

/** Runs the short commands once, while the JVM notes what they load. The launcher makes its start-up cache from that. */
public final class CacheTraining {
    private CacheTraining() {}

    /** The one argument is a folder to write in. */
    public static void main(String[] args) throws IOException {
        Path folder = Path.of(args[0]);
        String counts = Files.writeString(folder.resolve("counts.csv"), run("count", "--n", "10"))
                .toString();
        run("--help");
        run("--version");
        run("count", "--help");
        run("analyse", counts);
        run("analyse", counts, "--out", folder.resolve("results").toString());
        run("verify", counts);
        // Not closed-form: its library needs classes that the cache refuses, which every command would then look for.
        ProcessEnd.now(0);
    }

    private static String run(String... args) {
        StringWriter out = new StringWriter();
        if (Isaw.execute(new PrintWriter(out), new PrintWriter(System.err, true, Charset.defaultCharset()), args)
                != 0) {
            throw new IllegalStateException("isaw " + String.join(" ", args) + " failed");
        }
        return out.toString();
    }
}
