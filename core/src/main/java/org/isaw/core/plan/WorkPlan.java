package org.isaw.core.plan;

import java.util.List;
import org.isaw.core.table.Chain;
import org.isaw.core.table.CountTable;

/**
 * A count cut into units that any machine can do in any order. The table is the plain sum of every unit's share.
 *
 * <p>A plan is cheap to make and is the same on every machine, so only its id and a unit's number need travel.
 */
public interface WorkPlan {
    /**
     * Names the method, its version and all that decides what a unit counts, in the characters {@code [a-z0-9.-]}.
     * Shares may be added together only if their plans have one id.
     */
    String id();

    Engine engine();

    /** The chains of the finished table, sorted. */
    List<Chain> chains();

    int units();

    /** The time that all units take on one reference core, from a model: good to a factor of about two. */
    double coreSeconds();

    /** The memory that one thread needs for the largest unit, from a model. */
    long bytesPerThread();

    /** Counts unit {@code 0 <= unit < units()} on the calling thread. Several threads may call this at once. */
    CountTable count(int unit);
}
