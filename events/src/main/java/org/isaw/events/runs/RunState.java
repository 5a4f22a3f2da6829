package org.isaw.events.runs;

import java.util.Locale;

/** Where a run stands. It is {@link #DONE} only once all its tables are published. */
public enum RunState {
    QUEUED,
    RUNNING,
    DONE,
    FAILED,
    CANCELLED;

    public boolean isOver() {
        return this != QUEUED && this != RUNNING;
    }

    /** The name in records and replies. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
