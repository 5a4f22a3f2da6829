package org.isaw.core.engines.join.kernel;

import java.util.Arrays;
import java.util.SplittableRandom;

/** A run of made-up meetings, with what a kernel should count for it, worked out arm by arm. */
final class RandomRun {
    /** The meetings of a pair: a head, its two parts, and a tail. */
    private static final int MEETINGS = 4;

    private static final int START = PairKernel.PRESENT;

    private final PairKernel kernel;
    private final MeetingLayout layout;
    private final int lanes;
    private final int length;
    private final int[] memory;
    private final int[] program;
    private final int[] pairs;
    private final int counters;
    private final int sums;

    /** The arms of each lane, by contacts. */
    final int[] expected;

    /** @param crowdedShare how many of the arms may have any number of contacts; the others have fewer than eight */
    RandomRun(PairKernel kernel, int highDigits, long seed, double crowdedShare) {
        SplittableRandom random = new SplittableRandom(seed);
        int most = (8 << highDigits) - 1;
        this.kernel = kernel;
        layout = MeetingLayout.holding(most, 2 * most);
        lanes = kernel.lanes();
        length = seed % 8 == 0 ? PairKernel.LONGEST_RUN : random.nextInt(1, 150);
        int meeting = layout.planes() * lanes;
        program = new int[2 * length];
        pairs = new int[length + lanes];
        int planes = layout.planes();
        for (int i = 0, head = START / lanes; i < length; i++, head += MEETINGS * planes) {
            program[2 * i] = head;
            program[2 * i + 1] = Pairs.of(head + planes, head + 2 * planes);
            pairs[i] = Pairs.of(head, head + 3 * planes);
        }
        counters = START + length * MEETINGS * meeting;
        sums = counters + kernel.counterPlanes(layout) * lanes;
        memory = new int[sums + layout.bins() * lanes];
        expected = new int[layout.bins() * lanes];
        for (int head = START; head < counters; head += MEETINGS * meeting) {
            for (int arm = 0; arm < Integer.SIZE * lanes; arm++) {
                int contacts = random.nextInt(random.nextDouble() < crowdedShare ? 2 * most + 1 : 8);
                int withHead = random.nextInt(Math.max(0, contacts - most), Math.min(contacts, most) + 1);
                int withFirst = random.nextInt(withHead + 1);
                int free = write(head + meeting, arm, withFirst, random)
                        & write(head + 2 * meeting, arm, withHead - withFirst, random)
                        & write(head + 3 * meeting, arm, contacts - withHead, random);
                expected[contacts * lanes + arm / Integer.SIZE] += free;
            }
        }
    }

    /** Gives 1 if it leaves the arm free. */
    private int write(int meeting, int arm, int contacts, SplittableRandom random) {
        int free = Math.min(1, random.nextInt(5));
        set(meeting, MeetingLayout.FREE, arm, free);
        set(meeting, MeetingLayout.MANY, arm, contacts >= 8 ? 1 : 0);
        for (int digit = 0; digit < 3 + layout.highDigits(); digit++) {
            set(meeting, layout.planeOf(digit), arm, contacts >> digit & 1);
        }
        return free;
    }

    private void set(int meeting, int plane, int arm, int bit) {
        memory[meeting + plane * lanes + arm / Integer.SIZE] |= bit << (arm % Integer.SIZE);
    }

    /** Adds up the heads, tallies the run so many times, and drains the bins that the kernel says it used. */
    int[] count(int times) {
        Arrays.fill(memory, sums, memory.length, 0);
        for (int first = 0; first < length; first += Long.SIZE) {
            kernel.add(memory, layout, program, first, -1L >>> (Long.SIZE - Math.min(Long.SIZE, length - first)));
        }
        int bins = times == 0 ? layout.bins() : 0;
        for (int i = 0; i < times; i++) {
            bins = Math.max(bins, kernel.tally(memory, layout, pairs, 0, length, counters));
        }
        kernel.drain(memory, counters, bins, sums);
        return Arrays.copyOfRange(memory, sums, memory.length);
    }
}
