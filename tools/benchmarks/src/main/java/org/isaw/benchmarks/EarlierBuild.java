package org.isaw.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.isaw.core.analysis.early.UnitOrder;
import org.isaw.core.engines.join.JoinPlan;

/**
 * {@code EarlierBuild NOW EARLIER K N...} counts the same K random units of each length with two built checkouts, by turns, so
 * that both meet the same noise. Their counts must be equal.
 */
public final class EarlierBuild {
    private static final JoinPlan WARM_UP = JoinPlan.of(22);
    private static final int WARM_UP_UNITS = 80;

    private record Timed(double seconds, String hash) {}

    /** A {@link UnitTimer} that a checkout's own launcher has started, so that it has that build's JVM options. */
    private record Build(Process jvm) implements AutoCloseable {
        static Build start(Path checkout) throws IOException {
            ProcessBuilder launcher =
                    new ProcessBuilder(checkout.resolve("isaw").toString(), "count");
            String classes = System.getProperty("java.class.path").split(":", -1)[0];
            String timer = "-cp " + classes + ":" + coreJar(checkout) + " " + UnitTimer.class.getName();
            launcher.environment().merge("ISAW_JAVA_OPTS", timer, (theirs, ours) -> theirs + " " + ours);
            launcher.environment().put("ISAW_CACHE", "off");
            return new Build(
                    launcher.redirectError(ProcessBuilder.Redirect.INHERIT).start());
        }

        private static Path coreJar(Path checkout) throws IOException {
            try (Stream<Path> files = Files.list(checkout.resolve("core/target"))) {
                return files.filter(file -> file.toString().matches(".*/isaw-core-[0-9.]+jar"))
                        .findAny()
                        .orElseThrow(() -> new IOException(checkout + " has no jar of core"));
            }
        }

        Timed count(JoinPlan plan, int unit) throws IOException {
            Writer out = jvm.outputWriter(UTF_8);
            out.write(plan.id() + " " + unit + "\n");
            out.flush();
            String line = jvm.inputReader(UTF_8).readLine();
            if (line == null) {
                throw new IOException("a build ended before it had counted unit " + unit + " of " + plan.id());
            }
            String[] words = line.split(" ", -1);
            return new Timed(Double.parseDouble(words[0]), words[1]);
        }

        @Override
        public void close() {
            jvm.destroy();
        }
    }

    private EarlierBuild() {}

    public static void main(String[] args) throws IOException {
        try (Build now = Build.start(Path.of(args[0]));
                Build earlier = Build.start(Path.of(args[1]))) {
            compare(now, earlier, WARM_UP, WARM_UP_UNITS);
            for (int i = 3; i < args.length; i++) {
                System.out.println(
                        compare(now, earlier, JoinPlan.of(Integer.parseInt(args[i])), Integer.parseInt(args[2])));
            }
        }
    }

    private static String compare(Build now, Build earlier, JoinPlan plan, int units) throws IOException {
        UnitOrder order = new UnitOrder(plan.units(), 1);
        double secondsNow = 0;
        double secondsBefore = 0;
        for (int position = 0; position < units; position++) {
            int unit = order.unitAt(position);
            Timed ours = now.count(plan, unit);
            Timed theirs = earlier.count(plan, unit);
            if (!ours.hash().equals(theirs.hash())) {
                throw new IllegalStateException("the builds differ in unit " + unit + " of " + plan.id());
            }
            secondsNow += ours.seconds();
            secondsBefore += theirs.seconds();
        }
        return String.format(
                Locale.ROOT,
                "%s, %d units: %.2f s now, %.2f s before, %.2f times as fast",
                plan.id(),
                units,
                secondsNow,
                secondsBefore,
                secondsBefore / secondsNow);
    }
}
