package org.isaw.core.join;

import org.isaw.core.join.kernel.Kernel;

/** Deals the B arms of a column into blocks, with arms of only one class in each lane. */
final class Blocks {
    private final int[] laneClasses;
    private final ClassIndex classes = new ClassIndex();
    private final Ints order = new Ints();
    private final Ints ends = new Ints();
    private final Ints nodePlanes = new Ints();

    private Arms arms = new Arms();
    private int dealt;
    private int classNumber;
    private int lanes;

    Blocks(Kernel kernel) {
        laneClasses = new int[kernel.lanes()];
    }

    void start(Arms arms, Schedule schedule) {
        this.arms = arms;
        classes.index(arms);
        classes.sort(arms, 0, arms.size(), order, ends);
        nodePlanes.resize(arms.sites.size());
        for (int node = 0; node < arms.sites.size(); node++) {
            nodePlanes.set(node, schedule.occupancy(arms.sites.get(node)));
        }
        dealt = 0;
        classNumber = 0;
    }

    boolean hasNext() {
        return dealt < arms.size();
    }

    /** Sets the bit of each arm of the next block in the plane {@code present}, and in the occupancy of its sites. */
    void markNext(int[] memory, int present) {
        for (lanes = 0; lanes < laneClasses.length && hasNext(); lanes++) {
            if (dealt == ends.get(classNumber)) {
                classNumber++;
            }
            laneClasses[lanes] = classes.armClass(classNumber);
            int bit = 1;
            for (int end = Math.min(ends.get(classNumber), dealt + Integer.SIZE); dealt < end; dealt++, bit <<= 1) {
                memory[present + lanes] |= bit;
                mark(memory, arms.heads.get(order.get(dealt)), lanes, bit);
                mark(memory, arms.tails.get(order.get(dealt)), lanes, bit);
            }
        }
    }

    /** The lanes in use in the block last marked. */
    int lanes() {
        return lanes;
    }

    int laneClass(int lane) {
        return laneClasses[lane];
    }

    private void mark(int[] memory, int leaf, int lane, int bit) {
        int[] parents = arms.parents.array();
        int[] planes = nodePlanes.array();
        for (int node = leaf; node != Arms.ROOT; node = parents[node]) {
            memory[planes[node] + lane] |= bit;
        }
    }
}
