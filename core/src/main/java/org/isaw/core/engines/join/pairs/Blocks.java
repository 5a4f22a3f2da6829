package org.isaw.core.engines.join.pairs;

import java.util.Arrays;
import org.isaw.core.engines.join.arms.Arms;
import org.isaw.core.engines.join.arms.Ints;
import org.isaw.core.engines.join.cut.ArmClass;
import org.isaw.core.engines.join.kernel.PairKernel;

/** The B arms of a column as blocks of {@link Lanes}, and the planes that show each block to the kernel. */
final class Blocks {
    private final int width;
    private final Lanes lanes;
    /** For each node, a bit for each block that has it. */
    private long[] nodeBits = {};

    private final Ints nodePlanes = new Ints();

    /** For each arm of the block being marked: its lane, its bit there, and the nodes that its head and tail have come to. */
    private final int[] lanesOfArms;

    private final int[] bits;
    private final int[] heads;
    private final int[] tails;

    private Arms arms = new Arms();
    private boolean revisits;
    private int surplus;

    Blocks(PairKernel kernel) {
        width = kernel.lanes();
        lanes = new Lanes(width);
        lanesOfArms = new int[width * Integer.SIZE];
        bits = new int[lanesOfArms.length];
        heads = new int[lanesOfArms.length];
        tails = new int[lanesOfArms.length];
    }

    void deal(Arms arms, Schedule schedule, Probes probes) {
        this.arms = arms;
        revisits = schedule.layers() > 1;
        surplus = schedule.surplus();
        nodePlanes.resize(arms.sites.size());
        if (nodeBits.length < arms.sites.size()) {
            nodeBits = new long[2 * arms.sites.size()];
        }
        for (int node = 1; node < arms.sites.size(); node++) {
            nodePlanes.set(node, schedule.occupancy(arms.sites.get(node)));
        }
        lanes.deal(arms, probes);
    }

    int size() {
        return Math.ceilDiv(lanes.size(), width);
    }

    /** The lanes that a block uses. */
    int lanes(int block) {
        return Math.min(width, lanes.size() - block * width);
    }

    private int start(int block, int lane) {
        return lanes.start(block * width + lane);
    }

    private int end(int block, int lane) {
        return lanes.end(block * width + lane);
    }

    int laneClass(int block, int lane) {
        return Arms.armClass(arms.get(start(block, lane)));
    }

    /** One bit for each {@link ArmClass#x} that some tip of a block has. */
    long tips(int block) {
        long tips = 0;
        for (int lane = 0; lane < lanes(block); lane++) {
            tips |= 1L << ArmClass.x(laneClass(block, lane));
        }
        return tips;
    }

    /** The site of the tips that have this {@link ArmClass#x}. */
    int tip(int x) {
        return arms.tip(x);
    }

    /** For the blocks {@code from .. to - 1}, sets the block's bit in the word of each plane that {@link #mark} marks. */
    void markPlanes(int from, int to, long[] ofPlanes) {
        Arrays.fill(nodeBits, 0, nodePlanes.size(), 0);
        for (int block = from; block < to; block++) {
            for (int lane = 0; lane < lanes(block); lane++) {
                for (int place = start(block, lane), end = end(block, lane); place < end; place++) {
                    nodeBits[Arms.head(arms.get(place))] |= 1L << block;
                    nodeBits[Arms.tail(arms.get(place))] |= 1L << block;
                }
            }
        }
        for (int node = nodePlanes.size() - 1; node > Arms.ROOT; node--) {
            nodeBits[arms.parents.get(node)] |= nodeBits[node];
            ofPlanes[nodePlanes.get(node) / width] |= nodeBits[node];
        }
    }

    /** Sets the bit of each arm of a block in the plane {@link PairKernel#PRESENT}, its sites' and that of any surplus. */
    void mark(int block, int[] memory) {
        int size = 0;
        for (int lane = 0; lane < lanes(block); lane++) {
            memory[PairKernel.PRESENT + lane] = -1 >>> (Integer.SIZE - end(block, lane) + start(block, lane));
            int laneClass = laneClass(block, lane);
            int withSurplus = 0;
            for (int place = start(block, lane), end = end(block, lane), bit = 1; place < end; place++, bit <<= 1) {
                heads[size] = Arms.head(arms.get(place));
                tails[size] = Arms.tail(arms.get(place));
                lanesOfArms[size] = lane;
                bits[size++] = bit;
                withSurplus |= bit * (Arms.armClass(arms.get(place)) - laneClass);
            }
            memory[surplus + lane] = withSurplus;
        }
        markPaths(memory, heads, size);
        markPaths(memory, tails, size);
    }

    /** All the arms go up their tree together, so that the processor can wait for many nodes at once. */
    private void markPaths(int[] memory, int[] nodes, int size) {
        int[] parents = arms.parents.array();
        int[] planes = nodePlanes.array();
        while (nodes[0] != Arms.ROOT) {
            for (int arm = 0; arm < size; arm++) {
                int node = nodes[arm];
                int at = planes[node] + lanesOfArms[arm];
                while (revisits && planes[node] != Schedule.NOWHERE && (memory[at] & bits[arm]) != 0) {
                    at += width;
                }
                memory[at] |= bits[arm];
                nodes[arm] = parents[node];
            }
        }
    }
}
