package org.isaw.core.engines.join.pairs;

import static org.isaw.core.engines.join.kernel.PairKernel.PRESENT;

import java.util.Arrays;
import org.isaw.core.engines.join.arms.Arms;
import org.isaw.core.engines.join.arms.Ints;
import org.isaw.core.engines.join.cut.Split;
import org.isaw.core.engines.join.kernel.MeetingLayout;
import org.isaw.core.engines.join.kernel.PairKernel;
import org.isaw.core.plan.Cancellation;

/** Joins every A arm of a column with every B arm of a column. It keeps its memory, so give each thread one. */
public final class ColumnJoin {
    /** G1 starts an array this large on a page, as {@link PairKernel#FIRST_WORD} assumes. Only vectors gain from that. */
    private static final int LEAST_WORDS = 4 << 20;

    /** A lane's counter is an {@code int}, to which each A arm adds up to 32. */
    private static final int MOST_A_ARMS = Integer.MAX_VALUE / Integer.SIZE;

    public Arms aArms = new Arms();
    public Arms bArms = new Arms();

    private final PairKernel kernel;
    private final Schedule schedule;
    private final Probes probes = new Probes();
    private final Blocks blocks;
    private final Sieve sieve;
    private final Counters counters;
    /** The pairs of a slab that need a step for this block. */
    private final Ints steps = new Ints();

    private final BitTotals stepping = new BitTotals();
    private final BitTotals apart = new BitTotals();

    private int[] memory;
    private MeetingLayout layout = MeetingLayout.holding(0, 0);
    private int firstSifted;

    ColumnJoin(PairKernel kernel) {
        this.kernel = kernel;
        memory = new int[kernel.lanes() > 1 ? LEAST_WORDS : 0];
        schedule = new Schedule(kernel);
        blocks = new Blocks(kernel);
        sieve = new Sieve(kernel);
        counters = new Counters(kernel);
    }

    boolean runsOn(PairKernel other) {
        return kernel.equals(other);
    }

    public void tradeArms() {
        Arms others = aArms;
        aArms = bArms;
        bArms = others;
    }

    /** Prepares to join {@link #aArms} and {@link #bArms}, and gives the number of blocks to join. */
    public int start(Split split, TipPairs tips) {
        aArms.keepTips(tips.partnersOfB(bArms.tips()));
        bArms.keepTips(tips.partnersOfA(aArms.tips()));
        if (bArms.size() == 0) {
            return 0;
        }
        if (aArms.size() > MOST_A_ARMS) {
            throw new ArithmeticException("too many arms in one column for the counters: " + aArms.size());
        }
        layout = split.layout();
        schedule.plan(split, aArms);
        int end = counters.layOut(schedule, layout);
        if (end > memory.length) {
            memory = new int[Math.addExact(end, end / 2)];
        }
        Arrays.fill(memory, schedule.end(), end, 0);
        probes.choose(aArms, bArms, split.rules().contactSteps());
        blocks.deal(bArms, schedule, probes);
        firstSifted = -1;
        return blocks.size();
    }

    /** Does the work that a block shares with its neighbours, unless that is done. {@link #joinBlock} calls it. */
    public void sift(int block, TipPairs tips) {
        int first = block - block % Sieve.BLOCKS;
        if (first != firstSifted) {
            sieve.sift(schedule, blocks, first, tips);
            firstSifted = first;
        }
    }

    /** Counts the pairs of an A arm and an arm of one block that make a walk. */
    public void joinBlock(int block, ColumnTally into) {
        sift(block, into.tips());
        Arrays.fill(memory, PRESENT, schedule.occupancyEnd(), 0);
        blocks.mark(block, memory);
        kernel.meetSites(memory, layout, schedule.sites.array(), schedule.touching(), schedule.sites.size());
        for (Schedule.Tile tile : schedule.tiles) {
            Cancellation.check();
            add(tile, sieve.additions.row(block));
            for (Schedule.Slab slab : tile.slabs()) {
                if (sieve.wants(block, slab.x())) {
                    counters.turnTo(slab.x(), memory, blocks, block, into);
                    tally(slab, block);
                }
            }
        }
        counters.turnTo(Counters.NO_X, memory, blocks, block, into);
    }

    private void add(Schedule.Tile tile, BitRow needed) {
        for (int first = tile.firstAddition(); first < tile.additionsEnd(); first += Long.SIZE) {
            kernel.add(memory, layout, schedule.additions.array(), first, needed.word(first, tile.additionsEnd()));
        }
    }

    private void tally(Schedule.Slab slab, int block) {
        int[] starts = schedule.runStarts.array();
        int[] classes = schedule.runClasses.array();
        int from = starts[slab.firstRun()];
        int to = starts[slab.runsEnd()];
        int[] pairs = select(sieve.steps.row(block), from, to);
        stepping.start(sieve.steps.row(block), from, to);
        apart.start(sieve.apart.row(block), from, to);
        for (int run = slab.firstRun(), step = 0; run < slab.runsEnd(); run++) {
            int end = step + stepping.next(starts[run + 1]);
            int bins = end == step ? 0 : kernel.tally(memory, layout, pairs, step, end, counters.of(classes[run]));
            counters.note(classes[run], bins, apart.next(starts[run + 1]));
            step = end;
        }
    }

    private int[] select(BitRow chosen, int from, int to) {
        steps.reserve(to - from + 2 * Long.SIZE);
        for (int first = from, size = 0; first < to; first += Long.SIZE) {
            size = kernel.select(schedule.pairs.array(), first, chosen.word(first, to), steps.array(), size);
        }
        return steps.array();
    }
}
