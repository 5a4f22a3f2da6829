package org.isaw.cli.pipeline;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Optional;
import org.isaw.cli.data.DataFolder;
import org.isaw.cli.data.DiskSpace;

/** Ends the process with a reason when the pipeline cannot go on, so that nobody waits for ever. */
final class Watchdog implements AutoCloseable {
    private static final Duration PAUSE = Duration.ofSeconds(1);
    private static final int PAUSES_BEFORE_GIVING_UP = 600;

    private final DataFolder data;
    private final Services services;
    private final boolean ownBroker;
    private final PrintWriter err;
    private final Thread thread =
            Thread.ofPlatform().name("isaw-watchdog").daemon().unstarted(this::watch);
    private volatile boolean closed;
    private int pausesInTrouble;

    Watchdog(DataFolder data, Services services, boolean ownBroker, PrintWriter err) {
        this.ownBroker = ownBroker;
        this.data = data;
        this.services = services;
        this.err = err;
    }

    void start() {
        thread.start();
    }

    /** Halts at once: an orderly stop would write more to a disk or a broker that has just failed. */
    synchronized void abort(String reason) {
        err.println((Boolean.getBoolean("isaw.terminal") ? "\n" : "") + "isaw: " + reason.replaceAll("\\s+", " ")
                + ". Finished units are kept, and the same command resumes; the log is " + data.log());
        err.flush();
        Runtime.getRuntime().halt(1);
    }

    private void watch() {
        try {
            while (!closed) {
                Optional<String> trouble =
                        DiskSpace.shortage(data.path()).or(services::failure).or(this::lastingTrouble);
                if (trouble.isPresent() && !closed && !jvmIsEnding()) {
                    abort(trouble.get());
                }
                Thread.sleep(PAUSE);
            }
        } catch (InterruptedException _) {
            Thread.currentThread().interrupt();
        }
    }

    /** Someone else's broker may be away for any time and come back. With its own, the pipeline has no such excuse. */
    private Optional<String> lastingTrouble() {
        Optional<String> trouble = ownBroker ? services.trouble() : Optional.empty();
        pausesInTrouble = trouble.isPresent() ? pausesInTrouble + 1 : 0;
        return trouble.filter(_ -> pausesInTrouble > PAUSES_BEFORE_GIVING_UP);
    }

    /** On a signal Quarkus stops the services by itself, which is no failure. */
    private static boolean jvmIsEnding() {
        try {
            Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
            return false;
        } catch (IllegalStateException _) {
            return true;
        }
    }

    @Override
    public void close() {
        closed = true;
        thread.interrupt();
    }
}
