package org.isaw.aggregator.dispatch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.isaw.aggregator.jobs.Job;
import org.isaw.events.codec.EventCodec;
import org.isaw.events.work.WorkerReport;
import org.jspecify.annotations.Nullable;

/** The partitions of one worker, or those that no worker reads, and the units in flight on them. */
final class Lane {
    /** Each thread has one long unit in hand and one behind it, or as many short ones as weigh the same. */
    private static final double LOAD_PER_THREAD = 2;

    /** Keeps a worker's report of what it holds complete. */
    private static final int MOST_UNITS = WorkerReport.MOST_UNITS / 2;

    /** Keeps that report within a record, however long the plans' ids are. */
    private static final int MOST_ID_BYTES = EventCodec.MAX_BYTES / 3;

    private final @Nullable String worker;
    private final int threads;
    private final int protocol;
    private final List<Integer> partitions = new ArrayList<>();
    private final int[] unitsOn;
    private int emptyPartitions;
    private int units;
    private double load;
    private long idBytes;

    /** {@code unitsOn} counts the units on each partition, and is shared by all lanes. */
    Lane(@Nullable String worker, int threads, int protocol, int[] unitsOn) {
        this.protocol = protocol;
        this.worker = worker;
        this.threads = threads;
        this.unitsOn = unitsOn;
    }

    void include(int partition) {
        partitions.add(partition);
        emptyPartitions++;
    }

    void add(int partition, Job job, int added, double weight) {
        idBytes += (long) added * job.id().length();
        emptyPartitions -= unitsOn[partition] == 0 ? 1 : 0;
        unitsOn[partition] += added;
        units += added;
        load += added * weight;
    }

    void remove(int partition, double weight) {
        emptyPartitions += --unitsOn[partition] == 0 ? 1 : 0;
        units--;
        load -= weight;
    }

    /** No partition stays empty while there is work: that lag is what calls up more workers. */
    boolean hasRoom() {
        return emptyPartitions > 0
                || (!partitions.isEmpty()
                        && load < LOAD_PER_THREAD * Math.max(1, threads)
                        && units < MOST_UNITS
                        && idBytes < MOST_ID_BYTES);
    }

    /**
     * Loads are compared by their highest bit alone. So many short units go to one partition after another, and the broker
     * writes a few long batches in place of one for every partition.
     */
    int emptiestPartition() {
        return Collections.min(
                partitions, Comparator.comparingInt(partition -> Integer.highestOneBit(unitsOn[partition])));
    }

    /** Lanes with a worker come first, the least loaded of them first of all. */
    double pressure() {
        return threads == 0 ? Double.MAX_VALUE : load / threads;
    }

    /** Below zero, threads are idle; above zero, units are waiting for one. */
    int surplus() {
        return units - threads;
    }

    boolean canDo(Job job) {
        return protocol >= job.protocol();
    }

    boolean isServed() {
        return worker != null;
    }

    boolean isServedBy(@Nullable String someone) {
        return worker != null && worker.equals(someone);
    }
}
