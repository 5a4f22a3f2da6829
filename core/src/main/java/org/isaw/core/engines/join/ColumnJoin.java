package org.isaw.core.engines.join;

import java.util.Arrays;
import org.isaw.core.engines.join.kernel.MeetingLayout;
import org.isaw.core.engines.join.kernel.PairKernel;
import org.isaw.core.plan.Cancellation;

/** Joins every A arm of a column with every B arm of a column. It keeps its memory, so give each thread one. */
final class ColumnJoin {
    /** G1 starts an array this large on a page, as {@link PairKernel#FIRST_WORD} assumes. Others cost a little time. */
    private static final int LEAST_WORDS = 4 << 20;

    private static final int SCRATCH = PairKernel.FIRST_WORD;

    /** A lane's counter is an {@code int}, to which each A arm adds up to 32. */
    private static final int MOST_A_ARMS = Integer.MAX_VALUE / Integer.SIZE;

    final Arms aArms = new Arms();
    final Arms bArms = new Arms();

    private final PairKernel kernel;
    private final Schedule schedule;
    private final Blocks blocks;
    private final Sieve sieve;
    private final int plane;
    private final int sums;
    /** The pairs of a tile that need a step for this block. */
    private final Ints steps = new Ints();

    // For each class of A arms: the bins of its counters that this block has used, and its arms that passed the block
    // by.
    private final Ints usedBins = new Ints();
    private final Ints apartArms = new Ints();

    private int[] memory = new int[LEAST_WORDS];
    private MeetingLayout layout = MeetingLayout.holding(0, 0);
    /** The arms of the block. With the empty planes after it, this is also the meeting of no sites. */
    private int present;

    private int counters;
    private int countersOfClass;
    private int firstSifted;

    ColumnJoin(PairKernel kernel) {
        this.kernel = kernel;
        schedule = new Schedule(kernel);
        blocks = new Blocks(kernel);
        sieve = new Sieve(kernel);
        plane = kernel.lanes();
        sums = SCRATCH + PairKernel.SCRATCH_PLANES * plane;
    }

    boolean runsOn(PairKernel other) {
        return kernel.equals(other);
    }

    /** Prepares to join {@link #aArms} and {@link #bArms}, and gives the number of blocks to join. */
    int start(Split split, ColumnGap gap) {
        aArms.keepTips(gap.partnersOfB(bArms.tips()));
        bArms.keepTips(gap.partnersOfA(aArms.tips()));
        if (bArms.size() == 0) {
            return 0;
        }
        if (aArms.size() > MOST_A_ARMS) {
            throw new ArithmeticException("too many arms in one column for the counters: " + aArms.size());
        }
        layout = split.layout();
        present = sums + (ArmClass.CONTACTS_LIMIT + layout.bins()) * plane;
        schedule.plan(split, aArms, present + layout.planes() * plane, present);
        counters = schedule.end();
        countersOfClass = kernel.counterPlanes(layout) * plane;
        int end = Math.addExact(counters, Math.multiplyExact(schedule.classes.size(), countersOfClass));
        if (end > memory.length) {
            memory = new int[Math.addExact(end, end / 2)];
        }
        Arrays.fill(memory, sums, present, 0);
        Arrays.fill(memory, counters, end, 0);
        blocks.deal(bArms, schedule);
        firstSifted = -1;
        return blocks.size();
    }

    /** Does the work that a block shares with its neighbours, unless that is done. {@link #joinBlock} calls it. */
    void sift(int block, ColumnGap gap) {
        int first = block - block % Sieve.BLOCKS;
        if (first != firstSifted) {
            sieve.sift(schedule, blocks, first, gap);
            firstSifted = first;
        }
    }

    /**
     * Adds to {@code tally} the pairs of an A arm and an arm of one block that make a walk.
     *
     * @param offset the cell of the centre's own contacts and bends
     * @param weight how many pairs each stands for
     */
    void joinBlock(int block, ColumnGap gap, PairCounts tally, int offset, long weight) {
        sift(block, gap);
        Arrays.fill(memory, present, schedule.occupancyEnd(), 0);
        usedBins.fill(schedule.classes.size(), 0);
        apartArms.fill(schedule.classes.size(), 0);
        blocks.mark(block, memory, present);
        kernel.meetSites(memory, layout, present, schedule.sites.array(), schedule.touching(), schedule.sites.size());
        for (Schedule.Tile tile : schedule.tiles) {
            Cancellation.check();
            add(tile, sieve.additions.row(block));
            select(tile, sieve.steps.row(block));
            tally(tile, sieve.steps.row(block), sieve.apart.row(block));
        }
        drain(block, gap, tally, offset, weight);
    }

    private void add(Schedule.Tile tile, BitRow needed) {
        for (int first = tile.firstAddition(); first < tile.additionsEnd(); first += Long.SIZE) {
            kernel.add(memory, layout, schedule.additions.array(), first, needed.word(first, tile.additionsEnd()));
        }
    }

    private void select(Schedule.Tile tile, BitRow stepping) {
        int from = schedule.runStarts.get(tile.firstRun());
        int to = schedule.runStarts.get(tile.runsEnd());
        steps.reserve(to - from + 2 * Long.SIZE);
        for (int first = from, size = 0; first < to; first += Long.SIZE) {
            size = kernel.select(schedule.pairs.array(), first, stepping.word(first, to), steps.array(), size);
        }
    }

    private void tally(Schedule.Tile tile, BitRow stepping, BitRow apart) {
        int[] starts = schedule.runStarts.array();
        for (int run = tile.firstRun(), step = 0; run < tile.runsEnd(); run++) {
            int number = schedule.runClasses.get(run);
            apartArms.set(number, apartArms.get(number) + apart.count(starts[run], starts[run + 1]));
            for (int end = step + stepping.count(starts[run], starts[run + 1]); step < end; ) {
                int next = Math.min(end, step + PairKernel.LONGEST_RUN);
                int bins = kernel.tally(memory, layout, steps.array(), step, next, countersOf(number), SCRATCH);
                usedBins.set(number, Math.max(usedBins.get(number), bins));
                step = next;
            }
        }
    }

    /** Classes that differ only in contacts follow each other, and are summed in planes before the lanes part. */
    private void drain(int block, ColumnGap gap, PairCounts tally, int offset, long weight) {
        ClassIndex classes = schedule.classes;
        for (int number = 0; number < classes.size(); ) {
            int family = ArmClass.withoutContacts(classes.armClass(number));
            int contactsEnd = 0;
            for (; number < classes.size() && ArmClass.withoutContacts(classes.armClass(number)) == family; number++) {
                contactsEnd = Math.max(contactsEnd, drainClass(number));
            }
            long copies = weight * ArmClass.copies(family);
            for (int lane = 0; lane < blocks.lanes(block) && contactsEnd > 0; lane++) {
                int b = blocks.laneClass(block, lane);
                int row = gap.row(ArmClass.x(b) - ArmClass.x(family));
                int cell = offset + tally.cell(row, ArmClass.contacts(b), ArmClass.bends(family) + ArmClass.bends(b));
                for (int m = 0; m < contactsEnd && row != ColumnGap.UNWANTED; m++) {
                    tally.add(cell + m, copies * memory[sums + m * plane + lane]);
                }
            }
            Arrays.fill(memory, sums, sums + contactsEnd * plane, 0);
        }
    }

    /** Gives the end of the planes of sums that it has added to. */
    private int drainClass(int number) {
        int own = ArmClass.contacts(schedule.classes.armClass(number));
        int end = 0;
        if (apartArms.get(number) > 0) {
            kernel.addApart(memory, present, apartArms.get(number), sums + own * plane);
            end = own + 1;
        }
        if (usedBins.get(number) > 0) {
            kernel.drain(memory, countersOf(number), usedBins.get(number), sums + own * plane);
            end = own + usedBins.get(number);
        }
        return end;
    }

    private int countersOf(int classNumber) {
        return counters + classNumber * countersOfClass;
    }
}
