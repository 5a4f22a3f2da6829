package org.isaw.cli.pipeline;

import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.ValueLayout;

/** Ends the process without its shutdown hooks. */
public final class ProcessEnd {
    private static volatile boolean socketsAbandoned;

    private ProcessEnd() {}

    /** Before it halts, the JVM waits a third of a second for threads that are waiting on sockets. */
    static void skipWaitForSockets() {
        // A training run writes its notes as it halts.
        socketsAbandoned = !Boolean.getBoolean("isaw.cache.training");
    }

    public static void now(int exitCode) {
        if (socketsAbandoned) {
            exitNatively(exitCode);
        }
        Runtime.getRuntime().halt(exitCode);
    }

    @SuppressWarnings("restricted")
    private static void exitNatively(int exitCode) {
        Linker linker = Linker.nativeLinker();
        try {
            linker.downcallHandle(
                            linker.defaultLookup().findOrThrow("_exit"),
                            FunctionDescriptor.ofVoid(ValueLayout.JAVA_INT))
                    .invokeExact(exitCode);
        } catch (Throwable _) {
            // The usual way is only slower.
        }
    }
}
