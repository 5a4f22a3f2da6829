package org.isaw.aggregator.jobs;

import org.isaw.events.codec.Versioned;

/**
 * How far a job has come.
 *
 * @param released the positions of the order before this one are merged or open
 * @param tickets how many units have been sent, repeats included
 * @param firstTicket earlier tickets belong to counts that were thrown away
 */
record JobProgress(int released, int merged, double seconds, long tickets, long firstTicket, boolean published)
        implements Versioned {
    static JobProgress start(long tickets) {
        return new JobProgress(0, 0, 0, tickets, tickets + 1, false);
    }

    JobProgress afterRelease() {
        return new JobProgress(released + 1, merged, seconds, tickets, firstTicket, published);
    }

    JobProgress afterSending() {
        return new JobProgress(released, merged, seconds, tickets + 1, firstTicket, published);
    }

    JobProgress afterMerge(double unitSeconds) {
        return new JobProgress(released, merged + 1, seconds + unitSeconds, tickets, firstTicket, published);
    }

    JobProgress withPublished(boolean isPublished) {
        return new JobProgress(released, merged, seconds, tickets, firstTicket, isPublished);
    }
}
