package org.isaw.core.engines.join.pairs;

import java.util.Arrays;
import org.isaw.core.engines.join.arms.Arms;
import org.isaw.core.engines.join.arms.ClassIndex;
import org.isaw.core.engines.join.arms.Ints;
import org.isaw.core.engines.join.cut.ArmClass;

/**
 * Cuts the B arms of a column into lanes of up to 32, which are counted together, and orders the lanes so that each block of
 * them comes near few {@link Probes}.
 *
 * <p>A lane has the class of its first arm. To fill it up, it may take arms that differ by one more contact of their own. That
 * <em>surplus</em> is then counted as if it were a contact with the A arm.
 */
final class Lanes {
    /** Of so many lanes, the one that suits a block best joins it. */
    private static final int CANDIDATES = 256;

    private final int ofBlock;
    private final ClassIndex classes = new ClassIndex();
    private final Ints keys = new Ints();

    /** Where each lane starts among the arms, and then where the last one ends. */
    private final Ints starts = new Ints();

    /** For each lane as it was cut, the probes that it comes near. */
    private long[] near = {};

    /** The lanes in their final order, each in the low half of the number by which it was sorted. */
    private long[] order = {};

    private int size;

    Lanes(int ofBlock) {
        this.ofBlock = ofBlock;
    }

    /** It reorders the arms. */
    void deal(Arms arms, Probes probes) {
        classes.index(arms);
        keys.resize(arms.size());
        for (int place = 0; place < arms.size(); place++) {
            keys.set(place, Long.bitCount(probes.near(arms.get(place))));
        }
        arms.sort(0, arms.size(), keys.array(), Probes.COUNT + 1);
        cut(classes.sort(arms, 0, arms.size()));
        sortByTipAndProbes(arms, probes);
        for (int first = 0; first < size; first += ofBlock) {
            gatherBlock(first);
        }
    }

    int size() {
        return size;
    }

    /** The place of a lane's first arm. */
    int start(int lane) {
        return starts.get((int) order[lane]);
    }

    int end(int lane) {
        return starts.get((int) order[lane] + 1);
    }

    private void cut(Ints classEnds) {
        starts.clear();
        int dealt = 0;
        for (int number = 0; number < classes.size(); number++) {
            boolean mayFillUp = number + 1 < classes.size()
                    && ArmClass.hasOneMoreContact(classes.armClass(number + 1), classes.armClass(number));
            int lastEnd = classEnds.get(mayFillUp ? number + 1 : number);
            for (; dealt < classEnds.get(number); dealt = Math.min(lastEnd, dealt + Integer.SIZE)) {
                starts.add(dealt);
            }
        }
        size = starts.size();
        starts.add(dealt);
    }

    private void sortByTipAndProbes(Arms arms, Probes probes) {
        if (order.length < size) {
            order = new long[2 * size];
            near = new long[2 * size];
        }
        for (int lane = 0; lane < size; lane++) {
            long ofLane = 0;
            for (int place = starts.get(lane), end = starts.get(lane + 1); place < end; place++) {
                ofLane |= probes.near(arms.get(place));
            }
            near[lane] = ofLane;
            long x = ArmClass.x(Arms.armClass(arms.get(starts.get(lane))));
            order[lane] = x << 48 | (long) Long.bitCount(ofLane) << 32 | lane;
        }
        Arrays.sort(order, 0, size);
    }

    /** Moves up, one by one, the lanes that add the fewest probes to the block. It keeps the order of the tips. */
    private void gatherBlock(int first) {
        long ofBlockSoFar = near[(int) order[first]];
        for (int next = first + 1; next < Math.min(size, first + ofBlock); next++) {
            int best = next;
            int fewest = Integer.MAX_VALUE;
            int end = Math.min(size, next + CANDIDATES);
            for (int lane = next; lane < end && fewest > 0 && order[lane] >> 48 == order[next] >> 48; lane++) {
                int added = Long.bitCount(near[(int) order[lane]] & ~ofBlockSoFar);
                if (added < fewest) {
                    best = lane;
                    fewest = added;
                }
            }
            long chosen = order[best];
            System.arraycopy(order, next, order, next + 1, best - next);
            order[next] = chosen;
            ofBlockSoFar |= near[(int) chosen];
        }
    }
}
