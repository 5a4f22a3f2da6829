package org.isaw.core.plan;

/** A counting method, or {@link #AUTO} for the cheaper of the join and the sweep. */
public enum Engine {
    AUTO,
    JOIN,
    SWEEP,
    DFS
}
