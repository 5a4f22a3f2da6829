package org.isaw.core.engines.join;

import java.util.Arrays;
import org.isaw.core.engines.join.kernel.PairKernel;

/**
 * Deals the B arms of a column into lanes of one class each, and the lanes into blocks. Arms that span the same stretch of
 * the axis go together: the less room a block takes, the more A arms pass it by.
 */
final class Blocks {
    private static final int SIDE = SiteIndex.SIDE;
    private static final int WIDEST = Split.LONGEST_ARM + 1;

    private final int width;
    private final ClassIndex classes = new ClassIndex();
    /** For each node, a bit for each x at which it has a site; and later one for each block that has the node. */
    private long[] nodeBits = {};

    private final Ints keys = new Ints();
    /** Where each lane starts among the arms, and then where the last one ends. */
    private final Ints laneStarts = new Ints();
    /** The lanes as they go into blocks, each in the low half of the number by which it was sorted. */
    private long[] lanes = {};

    private int laneCount;
    private final Ints nodePlanes = new Ints();

    /** For each arm of the block being marked: its lane, its bit there, and the nodes that its head and tail have come to. */
    private final int[] lanesOfArms;

    private final int[] bits;
    private final int[] heads;
    private final int[] tails;

    private Arms arms = new Arms();
    private boolean revisits;

    Blocks(PairKernel kernel) {
        width = kernel.lanes();
        lanesOfArms = new int[width * Integer.SIZE];
        bits = new int[lanesOfArms.length];
        heads = new int[lanesOfArms.length];
        tails = new int[lanesOfArms.length];
    }

    void deal(Arms arms, Schedule schedule) {
        this.arms = arms;
        revisits = schedule.layers() > 1;
        classes.index(arms);
        nodePlanes.resize(arms.sites.size());
        if (nodeBits.length < arms.sites.size()) {
            nodeBits = new long[2 * arms.sites.size()];
        }
        nodeBits[Arms.ROOT] = 0;
        for (int node = 1; node < arms.sites.size(); node++) {
            nodePlanes.set(node, schedule.occupancy(arms.sites.get(node)));
            nodeBits[node] = nodeBits[arms.parents.get(node)] | 1L << arms.sites.get(node) % SIDE;
        }
        keys.resize(arms.size());
        for (int place = 0; place < arms.size(); place++) {
            keys.set(place, keyOf(span(place)));
        }
        arms.sort(0, arms.size(), keys.array(), SIDE * WIDEST);
        cutLanes(classes.sort(arms, 0, arms.size()));
        sortLanes();
    }

    /** A bit for each x at which an arm has a site. One of no steps has only its tip. */
    private long span(int place) {
        long arm = arms.get(place);
        return nodeBits[Arms.head(arm)] | nodeBits[Arms.tail(arm)] | 1L << ArmClass.x(Arms.armClass(arm));
    }

    /** By the lowest x, and then by the width. */
    private static int keyOf(long span) {
        return Long.numberOfTrailingZeros(span) * WIDEST + Math.min(Long.bitCount(span), WIDEST - 1);
    }

    private void cutLanes(Ints classEnds) {
        laneStarts.clear();
        for (int number = 0, dealt = 0; number < classes.size(); number++) {
            for (; dealt < classEnds.get(number); dealt = Math.min(classEnds.get(number), dealt + Integer.SIZE)) {
                laneStarts.add(dealt);
            }
        }
        laneCount = laneStarts.size();
        laneStarts.add(arms.size());
    }

    /** By the x of their tips, and then by their span. */
    private void sortLanes() {
        if (lanes.length < laneCount) {
            lanes = new long[2 * laneCount];
        }
        for (int lane = 0; lane < laneCount; lane++) {
            long span = 0;
            for (int place = laneStarts.get(lane); place < laneStarts.get(lane + 1); place++) {
                span |= span(place);
            }
            long x = ArmClass.x(Arms.armClass(arms.get(laneStarts.get(lane))));
            lanes[lane] = x << 48 | (long) keyOf(span) << 32 | lane;
        }
        Arrays.sort(lanes, 0, laneCount);
    }

    int size() {
        return Math.ceilDiv(laneCount, width);
    }

    /** The lanes that a block uses. */
    int lanes(int block) {
        return Math.min(width, laneCount - block * width);
    }

    private int start(int block, int lane) {
        return laneStarts.get((int) lanes[block * width + lane]);
    }

    private int end(int block, int lane) {
        return laneStarts.get((int) lanes[block * width + lane] + 1);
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

    /** Sets the bit of each arm of a block in the plane {@link PairKernel#PRESENT}, and in the occupancy of its sites. */
    void mark(int block, int[] memory) {
        int size = 0;
        for (int lane = 0; lane < lanes(block); lane++) {
            memory[PairKernel.PRESENT + lane] = -1 >>> (Integer.SIZE - end(block, lane) + start(block, lane));
            for (int place = start(block, lane), end = end(block, lane), bit = 1; place < end; place++, bit <<= 1) {
                heads[size] = Arms.head(arms.get(place));
                tails[size] = Arms.tail(arms.get(place));
                lanesOfArms[size] = lane;
                bits[size++] = bit;
            }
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
