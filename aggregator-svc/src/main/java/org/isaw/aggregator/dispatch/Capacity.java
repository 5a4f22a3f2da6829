package org.isaw.aggregator.dispatch;

/** How many enumerator processes are taking units, and how many threads they have in all. */
public record Capacity(int workers, int threads) {}
