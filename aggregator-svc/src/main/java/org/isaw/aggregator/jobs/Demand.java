package org.isaw.aggregator.jobs;

/** A job that is under way, and the oldest run that waits for it. */
public record Demand(Job job, String run) {}
