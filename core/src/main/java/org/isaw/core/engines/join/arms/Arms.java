package org.isaw.core.engines.join.arms;

import java.util.Arrays;
import java.util.Objects;
import org.isaw.core.engines.join.cut.ArmClass;
import org.isaw.core.engines.join.cut.SiteIndex;

/**
 * The arms from one end of a centre into one column. Each is a head and a tail, and both are nodes of a tree in which a
 * node is its parent's sites and one more: heads grow from the centre, tails from the tip. Many arms share each node.
 * An arm is one {@code long}, which holds its {@link ArmClass} and its two nodes.
 */
public final class Arms {
    /** The node without sites. */
    public static final int ROOT = 0;

    private static final int NODE_BITS = 22;
    private static final int NODES = 1 << NODE_BITS;

    public final Ints parents = new Ints();
    public final Ints sites = new Ints();

    private final Ints starts = new Ints();
    private long[] arms = {};
    private long[] spare = {};
    private int size;
    private int column;

    /** An arm is the sum of its head and its tail, each made with {@link #ROOT} for the other. Their classes may be negative. */
    public static long arm(int armClass, int head, int tail) {
        return ((long) armClass << NODE_BITS | head) << NODE_BITS | tail;
    }

    public static int armClass(long arm) {
        return (int) (arm >>> (2 * NODE_BITS));
    }

    public static int head(long arm) {
        return (int) (arm >> NODE_BITS) & (NODES - 1);
    }

    public static int tail(long arm) {
        return (int) arm & (NODES - 1);
    }

    public int size() {
        return size;
    }

    public long get(int place) {
        return arms[place];
    }

    /** The site of the tips that have this {@link ArmClass#x}. */
    public int tip(int x) {
        return SiteIndex.inColumn(column, x);
    }

    public void clear(int newColumn) {
        column = newColumn;
        size = 0;
        parents.clear();
        sites.clear();
        addNode(ROOT, SiteIndex.ORIGIN);
    }

    public int addNode(int parent, int site) {
        parents.add(parent);
        sites.add(site);
        return Objects.checkIndex(sites.size() - 1, NODES);
    }

    /** The arms, with room for so many more. Follow with {@link #cutAt}. */
    public long[] roomFor(int more) {
        if (size + more > arms.length) {
            arms = Arrays.copyOf(arms, (size + more) * 3 / 2);
        }
        return arms;
    }

    public void cutAt(int newSize) {
        size = newSize;
    }

    /** One bit for each {@link ArmClass#x} that some tip has. */
    public long tips() {
        long tips = 0;
        for (int place = 0; place < size; place++) {
            tips |= 1L << ArmClass.x(armClass(arms[place]));
        }
        return tips;
    }

    public void keepTips(long tips) {
        int kept = 0;
        for (int place = 0; place < size; place++) {
            long arm = arms[place];
            arms[kept] = arm;
            kept += (int) (tips >>> ArmClass.x(armClass(arm))) & 1;
        }
        size = kept;
    }

    /**
     * Sorts the arms at the places {@code from .. to - 1}, and keeps the order of those with one key.
     *
     * @param keys a number below {@code limit} for each of these places
     * @return for each key, the place after its last arm; valid until the next call
     */
    public Ints sort(int from, int to, int[] keys, int limit) {
        starts.fill(limit + 1, 0);
        int[] next = starts.array();
        next[0] = from;
        for (int place = from; place < to; place++) {
            next[keys[place] + 1]++;
        }
        starts.accumulate();
        if (spare.length < arms.length) {
            spare = new long[arms.length];
        }
        System.arraycopy(arms, from, spare, 0, to - from);
        for (int place = from; place < to; place++) {
            arms[next[keys[place]]++] = spare[place - from];
        }
        return starts;
    }
}
