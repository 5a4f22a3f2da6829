package org.isaw.core.engines.join.ends;

import java.util.List;
import org.isaw.core.plan.RowKey;
import org.isaw.core.plan.Share;

/** Where the walks of one length end: which end-to-end vectors the join counts, and how they become a table. */
public sealed interface Targets permits AxisTargets, EveryPoint, Anywhere {
    /** In an order that is the same on every machine. */
    List<EndGroup> groups();

    default int groupCount() {
        return groups().size();
    }

    /** The share of a tally, whose rows hold half of the walks to the images of the group's ends. */
    Share share(EndGroup group, PairCounts tally);

    Share finish(Share sum);

    List<RowKey> answers();

    boolean admits(RowKey row);
}
