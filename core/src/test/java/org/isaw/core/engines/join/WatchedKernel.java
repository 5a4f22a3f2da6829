package org.isaw.core.engines.join;

import org.isaw.core.engines.join.kernel.MeetingLayout;
import org.isaw.core.engines.join.kernel.PairKernel;
import org.isaw.core.engines.join.kernel.PairKernels;

/** The scalar kernel, which also counts the steps of its hot loop and tells of each block. For one thread. */
final class WatchedKernel implements PairKernel {
    private final PairKernel scalar = PairKernels.scalar();
    private final Runnable onBlock;
    private long steps;

    WatchedKernel(Runnable onBlock) {
        this.onBlock = onBlock;
    }

    long steps() {
        return steps;
    }

    @Override
    public int lanes() {
        return scalar.lanes();
    }

    @Override
    public int counterPlanes(MeetingLayout layout) {
        return scalar.counterPlanes(layout);
    }

    @Override
    public String description() {
        return "watched kernel";
    }

    @Override
    public void meetSites(int[] memory, MeetingLayout layout, int[] sites, int touching, int end) {
        onBlock.run();
        scalar.meetSites(memory, layout, sites, touching, end);
    }

    @Override
    public void add(int[] memory, MeetingLayout layout, int[] additions, int first, long chosen) {
        scalar.add(memory, layout, additions, first, chosen);
    }

    @Override
    public int select(int[] values, int first, long chosen, int[] into, int size) {
        return scalar.select(values, first, chosen, into, size);
    }

    @Override
    public void addApart(int[] memory, int surplus, int aArms, int sums) {
        scalar.addApart(memory, surplus, aArms, sums);
    }

    @Override
    public int tally(int[] memory, MeetingLayout layout, int[] pairs, int from, int to, int counters) {
        steps += to - from;
        return scalar.tally(memory, layout, pairs, from, to, counters);
    }

    @Override
    public void drain(int[] memory, int counters, int bins, int sums) {
        scalar.drain(memory, counters, bins, sums);
    }
}
