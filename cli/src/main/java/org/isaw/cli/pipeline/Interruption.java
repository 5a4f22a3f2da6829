package org.isaw.cli.pipeline;

import java.util.concurrent.locks.LockSupport;

/** What happens on Ctrl-C or SIGTERM, for as long as this is open. */
public final class Interruption implements AutoCloseable {
    private final Thread hook;

    public Interruption(Runnable farewell) {
        hook = new Thread(farewell, "isaw-interrupted");
        Runtime.getRuntime().addShutdownHook(hook);
    }

    /** Never returns once the signal has come, so the errors of a pipeline being stopped do not follow the farewell. */
    @Override
    public void close() {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException _) {
            while (true) {
                LockSupport.park();
            }
        }
    }
}
