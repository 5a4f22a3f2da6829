package org.isaw.core.engines.join.kernel;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import org.isaw.core.engines.join.JoinPlan;
import org.isaw.core.engines.sample.kernel.LaneKernel;
import org.isaw.core.files.CountsCsv;
import org.isaw.core.plan.LocalRunner;

/** Tries the best kernels in a JVM of its own, whose flags set the width. It prints four lines and then a table. */
final class KernelProbe {
    static final int LENGTH = 13;

    private static final int MOST_ROUNDS = 300;

    private KernelProbe() {}

    public static void main(String[] args) throws IOException {
        PairKernel kernel = PairKernels.best();
        System.out.println(kernel.description());
        System.out.println(PairKernels.fallbackWarning().orElse("no warning"));
        System.out.println(bytesOnceCompiled(kernel) + LaneProbe.bytesOnceCompiled(LaneKernel.best()) + " bytes");
        int wrong = 0;
        for (int seed = 0; seed < 30; seed++) {
            RandomRun run = new RandomRun(kernel, 1 + seed % 3, seed, Math.pow(0.1, seed % 5));
            wrong += Arrays.equals(run.count(1), run.expected) ? 0 : 1;
        }
        wrong += LaneProbe.hashOfAUnit(LaneKernel.best()) == LaneProbe.hashOfAUnit(LaneKernel.scalar()) ? 0 : 1;
        System.out.println(wrong + " wrong");
        CountsCsv.write(LocalRunner.run(JoinPlan.of(LENGTH).withKernel(kernel)), System.out);
    }

    /** What a round of every loop of the kernel allocates: 0 as soon as one allocates nothing. */
    private static long bytesOnceCompiled(PairKernel kernel) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        int plane = kernel.lanes();
        int[] memory = new int[PairKernel.PRESENT + 240 * plane];
        // Meetings in which every arm is free, with 4 and 6 contacts, so that pairs take each of the paths.
        int four = PairKernel.PRESENT;
        int six = four + 8 * plane;
        for (int digit : new int[] {four, four + 3 * plane, six, six + 2 * plane, six + 3 * plane}) {
            Arrays.fill(memory, digit, digit + plane, 1);
        }
        int[] pairs = new int[Long.SIZE];
        Arrays.setAll(pairs, i -> Pairs.of((i % 3 < 2 ? four : six) / plane, (i % 3 < 1 ? four : six) / plane));
        int[] chosen = new int[2 * Long.SIZE];
        int sum = four + 16 * plane;
        int[] sites = {sum, 0, 0, 0, 0, 0, 0, 0, sum, 0, 0, 0, 0, 0, 0, 0};
        int[] program = {sum / plane, pairs[1], sum / plane, pairs[2]};
        MeetingLayout[] layouts = {MeetingLayout.holding(15, 21), MeetingLayout.holding(63, 21)};
        long bytes = -1;
        for (int round = 0; round < MOST_ROUNDS && bytes != 0; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int i = 0; i < 100; i++) {
                MeetingLayout layout = layouts[i % 2];
                kernel.meetSites(memory, layout, sites, 6, sites.length);
                kernel.add(memory, layout, program, 0, 3);
                int steps = kernel.select(pairs, 0, 0x1F0007, chosen, 0);
                kernel.addApart(memory, four + plane, 3, four + 100 * plane);
                int bins = kernel.tally(memory, layout, chosen, 0, steps, four + 24 * plane);
                kernel.drain(memory, four + 24 * plane, bins, four + 100 * plane);
            }
            bytes = threads.getCurrentThreadAllocatedBytes() - before;
        }
        return bytes;
    }
}
