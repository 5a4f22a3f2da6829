package org.isaw.core.engines.join.pairs;

import java.util.Arrays;
import org.isaw.core.engines.join.arms.Arms;
import org.isaw.core.engines.join.cut.SiteIndex;

/**
 * 64 of a column's A arms, which stand for all of them when the B arms are dealt into blocks. B arms that come near the same
 * few probes make a block that many A arms pass by.
 */
final class Probes {
    static final int COUNT = Long.SIZE;

    /** For each site, a bit for each probe that stands on it or touches it. */
    private final long[] ofSites = new long[SiteIndex.LOCAL_SITES];

    /** The same for all the sites of each node of the B arms. */
    private long[] ofNodes = {};

    /** Sites that lie far apart may be taken for each other, which costs only time. */
    void choose(Arms aArms, Arms bArms, int[] contactSteps) {
        Arrays.fill(ofSites, 0);
        for (int probe = 0; probe < Math.min(COUNT, aArms.size()); probe++) {
            long arm = aArms.get((int) ((probe + 0.5) * aArms.size() / Math.min(COUNT, aArms.size())));
            mark(aArms, Arms.head(arm), contactSteps, 1L << probe);
            mark(aArms, Arms.tail(arm), contactSteps, 1L << probe);
        }
        if (ofNodes.length < bArms.sites.size()) {
            ofNodes = new long[2 * bArms.sites.size()];
        }
        for (int node = 1; node < bArms.sites.size(); node++) {
            ofNodes[node] = ofNodes[bArms.parents.get(node)] | ofSites[SiteIndex.locally(bArms.sites.get(node))];
        }
    }

    private void mark(Arms arms, int node, int[] contactSteps, long probe) {
        for (; node != Arms.ROOT; node = arms.parents.get(node)) {
            int site = arms.sites.get(node);
            ofSites[SiteIndex.locally(site)] |= probe;
            for (int step : contactSteps) {
                ofSites[SiteIndex.locally(site + step)] |= probe;
            }
        }
    }

    /** A bit for each probe that a B arm comes near. */
    long near(long arm) {
        return ofNodes[Arms.head(arm)] | ofNodes[Arms.tail(arm)];
    }
}
