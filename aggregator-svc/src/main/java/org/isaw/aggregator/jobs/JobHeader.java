package org.isaw.aggregator.jobs;

import java.util.List;
import org.isaw.core.plan.Engine;
import org.isaw.core.table.Chain;
import org.isaw.events.codec.Versioned;

/**
 * What is fixed about a job.
 *
 * @param planSeconds the plan's estimated cost, which is also its place in the queue
 * @param seed orders a join's units
 * @param sampled whether early estimates are made
 */
record JobHeader(
        String plan, Engine engine, List<Chain> chains, int units, double planSeconds, long seed, boolean sampled)
        implements Versioned {}
