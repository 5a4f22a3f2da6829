package org.isaw.core.engines.join;

import java.util.Arrays;
import org.isaw.core.engines.join.kernel.MeetingLayout;
import org.isaw.core.engines.join.kernel.PairKernel;

/**
 * The kernel's counters for each class of A arms, and their way into a tally. The classes of one x are drained before those of
 * the next are counted, so all share one stretch of memory, which stays in the cache.
 */
final class Counters {
    private final PairKernel kernel;
    private final int plane;
    /** For each lane, where it goes in the tally. */
    private final int[] cells;

    private final int[] copies;

    // For each class: the bins of its counters that this block has used, and its arms that passed the block by.
    private int[] usedBins = {};
    private int[] apartArms = {};

    /** For each class, the end of those that have its x. */
    private int[] endsOfX = {};

    private ClassIndex classes = new ClassIndex();
    private int sums;
    private int start;
    private int ofClass;

    // The classes that have the counters now.
    private int first;
    private int end;

    Counters(PairKernel kernel) {
        this.kernel = kernel;
        plane = kernel.lanes();
        cells = new int[plane];
        copies = new int[plane];
    }

    /** Takes the planes from {@code from} on, which must start as zeros, and gives their end. */
    int layOut(ClassIndex classes, MeetingLayout layout, int from) {
        this.classes = classes;
        sums = from;
        start = sums + (ArmClass.CONTACTS_LIMIT + layout.bins()) * plane;
        ofClass = kernel.counterPlanes(layout) * plane;
        if (endsOfX.length < classes.size()) {
            endsOfX = new int[2 * classes.size()];
            usedBins = new int[endsOfX.length];
            apartArms = new int[endsOfX.length];
        }
        int most = 0;
        for (int number = classes.size() - 1; number >= 0; number--) {
            boolean last = number + 1 == classes.size() || x(number + 1) != x(number);
            endsOfX[number] = last ? number + 1 : endsOfX[number + 1];
            most = Math.max(most, endsOfX[number] - number);
        }
        first = 0;
        end = endsOfX[0];
        return Math.addExact(start, Math.multiplyExact(most, ofClass));
    }

    private int x(int classNumber) {
        return ArmClass.x(classes.armClass(classNumber));
    }

    /** Whether a class must wait for {@link #drain}. */
    boolean comesLater(int classNumber) {
        return classNumber >= end;
    }

    int of(int classNumber) {
        return start + (classNumber - first) * ofClass;
    }

    void note(int classNumber, int bins, int apart) {
        usedBins[classNumber] = Math.max(usedBins[classNumber], bins);
        apartArms[classNumber] += apart;
    }

    /**
     * Empties the counters and hands them to the next x, or after the last to the first. Classes that differ only in contacts
     * follow each other, and are summed in planes before the lanes part.
     */
    void drain(int[] memory, Blocks blocks, int block, ColumnTally into) {
        Arrays.fill(copies, 0);
        for (int lane = 0; lane < blocks.lanes(block); lane++) {
            into.aim(lane, x(first), blocks.laneClass(block, lane), cells, copies);
        }
        for (int number = first; number < end; ) {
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
        first = end % classes.size();
        end = endsOfX[first];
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
            kernel.addApart(memory, apartArms[number], sums + own * plane);
            contactsEnd = own + 1;
        }
        if (usedBins[number] > 0) {
            kernel.drain(memory, of(number), usedBins[number], sums + own * plane);
            contactsEnd = own + usedBins[number];
        }
        apartArms[number] = 0;
        usedBins[number] = 0;
        return contactsEnd;
    }
}
