package org.isaw.core.engines.join.kernel;

import static org.isaw.core.engines.join.kernel.MeetingLayout.FOURS;
import static org.isaw.core.engines.join.kernel.MeetingLayout.FREE;
import static org.isaw.core.engines.join.kernel.MeetingLayout.MANY;
import static org.isaw.core.engines.join.kernel.MeetingLayout.ONES;
import static org.isaw.core.engines.join.kernel.MeetingLayout.TWOS;

import java.util.Objects;

/** 32 arms at a time, in plain {@code int}s. It runs on any JVM, and shows most simply what a kernel does. */
record ScalarKernel() implements PairKernel {
    @Override
    public int lanes() {
        return 1;
    }

    @Override
    public int counterPlanes(MeetingLayout layout) {
        return layout.bins();
    }

    @Override
    public String description() {
        return "scalar kernel";
    }

    @Override
    public void meetSites(int[] memory, MeetingLayout layout, int[] sites, int touching, int end) {
        for (int site = 0; site < end; site += 2 + touching) {
            int ones = 0, twos = 0, fours = 0, eights = 0;
            for (int i = site + 2; i < site + 2 + touching; i++) {
                int arms = memory[sites[i]];
                eights |= fours & twos & ones & arms;
                fours ^= twos & ones & arms;
                twos ^= ones & arms;
                ones ^= arms;
            }
            int meeting = sites[site];
            memory[meeting + FREE] = memory[PRESENT] & ~memory[sites[site + 1]];
            memory[meeting + ONES] = ones;
            memory[meeting + TWOS] = twos;
            memory[meeting + FOURS] = fours;
            for (int plane = MANY; plane < layout.planes(); plane++) {
                memory[meeting + plane] = plane <= layout.eights() ? eights : 0;
            }
        }
    }

    @Override
    public int select(int[] values, int first, long chosen, int[] into, int size) {
        for (; chosen != 0; chosen &= chosen - 1) {
            into[size++] = values[first + Long.numberOfTrailingZeros(chosen)];
        }
        return size;
    }

    @Override
    public void add(int[] memory, MeetingLayout layout, int[] additions, int first, long chosen) {
        for (; chosen != 0; chosen &= chosen - 1) {
            int at = 2 * (first + Long.numberOfTrailingZeros(chosen));
            int sum = additions[at], left = Pairs.head(additions[at + 1]), right = Pairs.tail(additions[at + 1]);
            int carry = 0, many = 0;
            for (int digit = 0; digit < 3 + layout.highDigits(); digit++) {
                int plane = layout.planeOf(digit);
                memory[sum + plane] = memory[left + plane] ^ memory[right + plane] ^ carry;
                carry = carry(memory[left + plane], memory[right + plane], carry);
                many |= digit < 3 ? 0 : memory[sum + plane];
            }
            memory[sum + FREE] = memory[left + FREE] & memory[right + FREE];
            memory[sum + MANY] = many;
        }
    }

    @Override
    public int tally(int[] memory, MeetingLayout layout, int[] pairs, int from, int to, int counters) {
        int bins = 8;
        for (int i = from; i < to; i++) {
            int head = Pairs.head(pairs[i]), tail = Pairs.tail(pairs[i]);
            int toTwos = memory[head + ONES] & memory[tail + ONES];
            int toFours = carry(memory[head + TWOS], memory[tail + TWOS], toTwos);
            int toEights = carry(memory[head + FOURS], memory[tail + FOURS], toFours);
            int ones = memory[head + ONES] ^ memory[tail + ONES];
            int twos = memory[head + TWOS] ^ memory[tail + TWOS] ^ toTwos;
            int fours = memory[head + FOURS] ^ memory[tail + FOURS] ^ toFours;
            int free = memory[head + FREE] & memory[tail + FREE];
            int many = free & (memory[head + MANY] | memory[tail + MANY] | toEights);
            tallyFour(memory, counters, free & ~many & ~fours, ones, twos);
            tallyFour(memory, counters + 4, free & ~many & fours, ones, twos);
            for (; many != 0; many &= many - 1) {
                int arm = Integer.numberOfTrailingZeros(many);
                int contacts = contacts(memory, layout, head, arm) + contacts(memory, layout, tail, arm);
                bins = Math.max(bins, Objects.checkIndex(contacts, layout.bins()) + 1);
                memory[counters + contacts]++;
            }
        }
        return bins;
    }

    @Override
    public void addApart(int[] memory, int surplus, int aArms, int sums) {
        memory[sums] += aArms * Integer.bitCount(memory[PRESENT] & ~memory[surplus]);
        memory[sums + 1] += aArms * Integer.bitCount(memory[surplus]);
    }

    @Override
    public void drain(int[] memory, int counters, int bins, int sums) {
        for (int k = 0; k < bins; k++) {
            memory[sums + k] += memory[counters + k];
            memory[counters + k] = 0;
        }
    }

    private static int contacts(int[] memory, MeetingLayout layout, int meeting, int arm) {
        int contacts = 0;
        for (int digit = 0; digit < 3 + layout.highDigits(); digit++) {
            contacts |= (memory[meeting + layout.planeOf(digit)] >>> arm & 1) << digit;
        }
        return contacts;
    }

    private static void tallyFour(int[] memory, int counters, int arms, int ones, int twos) {
        memory[counters] += Integer.bitCount(arms & ~ones & ~twos);
        memory[counters + 1] += Integer.bitCount(arms & ones & ~twos);
        memory[counters + 2] += Integer.bitCount(arms & ~ones & twos);
        memory[counters + 3] += Integer.bitCount(arms & ones & twos);
    }

    private static int carry(int a, int b, int c) {
        return (a & b) | ((a ^ b) & c);
    }
}
