package org.isaw.core.engines.join.pairs;

import java.util.Arrays;
import org.isaw.core.engines.join.arms.ClassIndex;
import org.isaw.core.engines.join.cut.ArmClass;
import org.isaw.core.engines.join.cut.SiteIndex;
import org.isaw.core.engines.join.kernel.MeetingLayout;
import org.isaw.core.engines.join.kernel.PairKernel;

/**
 * The kernel's counters for each class of A arms, and their way into a tally. The classes of one x are drained before those of
 * the next are counted, so all share one stretch of memory, which stays in the cache.
 */
final class Counters {
    static final int NO_X = SiteIndex.SIDE;

    private final PairKernel kernel;
    private final int plane;
    /** For each lane, where it goes in the tally. */
    private final int[] cells;

    private final int[] copies;

    // For each class: the bins of its counters that this block has used, and its arms that passed the block by.
    private int[] usedBins = {};
    private int[] apartArms = {};

    /** For each x, and for {@link #NO_X} which has none, the first of its classes; and then their end. */
    private final int[] firstOfX = new int[NO_X + 2];

    private ClassIndex classes = new ClassIndex();
    private int surplus;
    private int sums;
    private int start;
    private int ofClass;

    /** The x whose classes have the counters now. */
    private int x = NO_X;

    Counters(PairKernel kernel) {
        this.kernel = kernel;
        plane = kernel.lanes();
        cells = new int[plane];
        copies = new int[plane];
    }

    /** Takes the planes after the schedule's, which must start as zeros, and gives their end. */
    int layOut(Schedule schedule, MeetingLayout layout) {
        classes = schedule.classes;
        surplus = schedule.surplus();
        sums = schedule.end();
        start = sums + (ArmClass.CONTACTS_LIMIT + layout.bins()) * plane;
        ofClass = kernel.counterPlanes(layout) * plane;
        if (usedBins.length < classes.size()) {
            usedBins = new int[2 * classes.size()];
            apartArms = new int[usedBins.length];
        }
        Arrays.fill(firstOfX, 0);
        for (int number = 0; number < classes.size(); number++) {
            firstOfX[ArmClass.x(classes.armClass(number)) + 1]++;
        }
        int most = 0;
        for (int each = 1; each < firstOfX.length; each++) {
            most = Math.max(most, firstOfX[each]);
            firstOfX[each] += firstOfX[each - 1];
        }
        return Math.addExact(start, Math.multiplyExact(most, ofClass));
    }

    /** Hands the counters to the classes of an x. If others had them, it empties them into the tally first. */
    void turnTo(int next, int[] memory, Blocks blocks, int block, ColumnTally into) {
        if (x != next && x != NO_X) {
            drain(memory, blocks, block, into);
        }
        x = next;
    }

    int of(int classNumber) {
        return start + (classNumber - firstOfX[x]) * ofClass;
    }

    void note(int classNumber, int bins, int apart) {
        usedBins[classNumber] = Math.max(usedBins[classNumber], bins);
        apartArms[classNumber] += apart;
    }

    /** Classes that differ only in contacts follow each other, and are summed in planes before the lanes part. */
    private void drain(int[] memory, Blocks blocks, int block, ColumnTally into) {
        Arrays.fill(copies, 0);
        for (int lane = 0; lane < blocks.lanes(block); lane++) {
            into.aim(lane, x, blocks.laneClass(block, lane), cells, copies);
        }
        for (int number = firstOfX[x], end = firstOfX[x + 1]; number < end; ) {
            int family = ArmClass.withoutContacts(classes.armClass(number));
            int contactsEnd = 0;
            for (; number < end && ArmClass.withoutContacts(classes.armClass(number)) == family; number++) {
                contactsEnd = Math.max(contactsEnd, drainClass(memory, number));
            }
            while (contactsEnd > 0 && isEmpty(memory, sums + (contactsEnd - 1) * plane)) {
                contactsEnd--;
            }
            into.add(family, cells, copies, memory, sums, sums + contactsEnd * plane);
            Arrays.fill(memory, sums, sums + contactsEnd * plane, 0);
        }
    }

    /** No class reaches the last plane of the sums, so it serves as one of zeros. */
    private boolean isEmpty(int[] memory, int at) {
        return Arrays.equals(memory, at, at + plane, memory, start - plane, start);
    }

    /** Gives the end of the planes of sums that it has added to. */
    private int drainClass(int[] memory, int number) {
        int own = ArmClass.contacts(classes.armClass(number));
        int contactsEnd = 0;
        if (apartArms[number] > 0) {
            kernel.addApart(memory, surplus, apartArms[number], sums + own * plane);
            contactsEnd = own + 2;
        }
        if (usedBins[number] > 0) {
            kernel.drain(memory, of(number), usedBins[number], sums + own * plane);
            contactsEnd = Math.max(contactsEnd, own + usedBins[number]);
        }
        apartArms[number] = 0;
        usedBins[number] = 0;
        return contactsEnd;
    }
}
