package org.isaw.core.engines.join.arms;

import java.util.Arrays;
import java.util.List;
import org.isaw.core.engines.join.cut.ArmClass;
import org.isaw.core.engines.join.cut.Centre;
import org.isaw.core.engines.join.cut.LatticeFrame;
import org.isaw.core.engines.join.cut.SiteIndex;
import org.isaw.core.engines.join.cut.Split;
import org.isaw.core.engines.join.cut.Symmetry;
import org.isaw.core.plan.Cancellation;

/** Lists the arms that may follow a centre and end in a column: heads depth first, and for each the tails that fit. */
public final class ArmLister {
    /** More than the contacts of all the sites of a tail. */
    private static final int TAKEN = 1024;

    private final Split split;
    private final LatticeFrame frame;
    private final Tails tails;
    private final int[] contactSteps;
    private final int falseContacts;
    /** What a visit adds to its own site. */
    private final int blocking;
    /** For each site, the visits that touch it, plus {@link #TAKEN} if no walk may step there. */
    private final short[] crowding = new short[SiteIndex.SITES];

    private final int shapes;
    private final int[] tailNodes;

    // The junctions met in this listing, by their local numbers, and the ways on from each.
    private final int[] junctions = new int[SiteIndex.LOCAL_SITES];
    private final long[][] waysOfJunctions = new long[SiteIndex.LOCAL_SITES][];

    private Arms arms = new Arms();
    private int column;
    private Symmetry[] symmetries = {};

    public ArmLister(Split split, Centre centre) {
        this.split = split;
        frame = split.frame();
        tails = Tails.of(split.rules(), split.tail());
        contactSteps = split.rules().contactSteps();
        falseContacts = split.rules().falseContactsOfAStep();
        blocking = split.rules().mayRevisit() ? 0 : TAKEN;
        shapes = tails.shapes();
        tailNodes = new int[(2 * split.arm() + 1) * shapes];
        for (int step = 0; step <= centre.length(); step++) {
            mark(centre.site(step), 1);
        }
    }

    /**
     * Fills {@code into}, with one head for each orbit under {@code symmetries}, which must form a group that keeps
     * both the centre and the column.
     *
     * @param direction the direction in which the walk arrives at {@code start}, coming from the centre
     */
    public void list(int start, int direction, int column, List<Symmetry> symmetries, Arms into) {
        Cancellation.check();
        this.arms = into;
        this.column = column;
        this.symmetries = symmetries.toArray(Symmetry[]::new);
        arms.clear(column);
        Arrays.fill(tailNodes, Arms.ROOT);
        Arrays.fill(junctions, -1);
        if (frame.stepsToColumn(start, column) <= split.arm()) {
            extendHead(Arms.ROOT, start, direction, 0, 0, (1 << symmetries.size()) - 1);
        }
    }

    private void extendHead(int head, int site, int arrival, int steps, int armClass, int keeping) {
        if (steps == split.head()) {
            addTails(head, site, arrival, armClass + ArmClass.at(site, symmetries.length / Integer.bitCount(keeping)));
            return;
        }
        for (int direction = 0; direction < frame.directions(); direction++) {
            int next = site + frame.step(direction);
            int touching = crowding[next];
            if (touching >= TAKEN || frame.stepsToColumn(next, column) >= split.arm() - steps) {
                continue;
            }
            int stillKeeping = Symmetry.keeping(symmetries, keeping, direction);
            if (stillKeeping != 0) {
                int added = (touching - falseContacts) * ArmClass.CONTACT + (direction == arrival ? 0 : ArmClass.BEND);
                mark(next, 1);
                extendHead(arms.addNode(head, next), next, direction, steps + 1, armClass + added, stillKeeping);
                mark(next, -1);
            }
        }
    }

    private void addTails(int head, int junction, int arrival, int headClass) {
        long[] ways = waysFrom(junction);
        int[] candidates = tails.between(junction, column);
        long[] list = arms.roomFor(ways.length);
        int size = arms.size();
        int ofPadding = (tails.stride() - Tails.SITES - split.tail()) * crowding[junction];
        for (int way = 0, at = 0; way < ways.length; way++, at += tails.stride()) {
            int crowd = -ofPadding;
            int site = at + Tails.SITES;
            do {
                crowd += crowding[junction + candidates[site]]
                        + crowding[junction + candidates[site + 1]]
                        + crowding[junction + candidates[site + 2]]
                        + crowding[junction + candidates[site + 3]]
                        + crowding[junction + candidates[site + 4]];
                site += 5;
            } while (site < at + tails.stride());
            int bend = (candidates[at + Tails.BENDS_AFTER] >> arrival & 1) * ArmClass.BEND;
            list[size] = ways[way] + Arms.arm(headClass + crowd * ArmClass.CONTACT + bend, head, Arms.ROOT);
            // A branch here would often be mispredicted.
            size += (crowd - TAKEN) >>> 31;
        }
        arms.cutAt(size);
    }

    /** The tails from a junction, each as the arm that it would be by itself. */
    private long[] waysFrom(int junction) {
        int place = SiteIndex.locally(junction);
        if (junctions[place] != junction) {
            junctions[place] = junction;
            int[] candidates = tails.between(junction, column);
            long[] ways = new long[candidates.length / tails.stride()];
            for (int way = 0, at = 0; way < ways.length; way++, at += tails.stride()) {
                int tip = junction + candidates[at + Tails.SITES + Math.max(0, split.tail() - 1)];
                int node = split.tail() == 0 ? Arms.ROOT : tailNode(tip, candidates[at + Tails.SHAPE]);
                ways[way] = Arms.arm(candidates[at + Tails.CLASS], Arms.ROOT, node);
            }
            waysOfJunctions[place] = ways;
        }
        return waysOfJunctions[place];
    }

    private int tailNode(int tip, int shape) {
        // The tips of one listing span fewer values of x than the table has rows, so no two share one.
        int index = tip % SiteIndex.SIDE % (2 * split.arm() + 1) * shapes + shape;
        if (tailNodes[index] == Arms.ROOT) {
            int parent = shape == 0 ? Arms.ROOT : tailNode(tip, (shape - 1) / frame.directions());
            int site = shape == 0 ? tip : arms.sites.get(parent) - frame.step((shape - 1) % frame.directions());
            tailNodes[index] = arms.addNode(parent, site);
        }
        return tailNodes[index];
    }

    private void mark(int site, int sign) {
        crowding[site] = (short) (crowding[site] + sign * blocking);
        for (int step : contactSteps) {
            crowding[site + step] = (short) (crowding[site + step] + sign);
        }
    }
}
