package org.isaw.core.engines.join.pairs;

import java.util.Arrays;
import org.isaw.core.engines.join.arms.Ints;
import org.isaw.core.engines.join.cut.ArmClass;
import org.isaw.core.engines.join.cut.SiteIndex;
import org.isaw.core.engines.join.kernel.PairKernel;
import org.isaw.core.engines.join.kernel.Pairs;

/**
 * Finds what a block can do without. An A arm needs no step if it comes near none of the block's arms, if it runs through
 * the tip that they all share, or if no distance to them is wanted; and a meeting that no step uses need not be made.
 *
 * <p>It runs the schedule for 64 blocks at once, with one bit for each block in place of each meeting.
 */
public final class Sieve {
    public static final int BLOCKS = BitRows.ROWS;

    /** For each block, the additions of the schedule that it needs. */
    final BitRows additions = new BitRows();
    /** The arms that need a step. */
    final BitRows steps = new BitRows();
    /** The arms that meet none of the block's. */
    final BitRows apart = new BitRows();

    private final int shift;
    /** For each x of a tip A, the blocks that have a wanted distance from it. */
    private final long[] wanting = new long[SiteIndex.SIDE];

    // For each plane, which stands for an occupancy or for the meeting that starts there, a bit for each block.
    // It is set if an arm of the block comes near, if all of them collide, and if the block needs the meeting.
    private long[] near = {};
    private long[] shut = {};
    private long[] needed = {};

    Sieve(PairKernel kernel) {
        shift = Integer.numberOfTrailingZeros(kernel.lanes());
    }

    /** Sifts the blocks from {@code first} on, which is a multiple of {@link #BLOCKS}. */
    void sift(Schedule schedule, Blocks blocks, int first, TipPairs joined) {
        clear(schedule);
        int end = Math.min(first + BLOCKS, blocks.size());
        blocks.markPlanes(first, end, near);
        for (int block = first; block < end; block++) {
            long tips = blocks.tips(block);
            for (long partners = joined.partnersOfB(tips); partners != 0; partners &= partners - 1) {
                wanting[Long.numberOfTrailingZeros(partners)] |= 1L << block;
            }
            if (Long.bitCount(tips) == 1) {
                shut[schedule.occupancy(blocks.tip(Long.numberOfTrailingZeros(tips))) >> shift] |= 1L << block;
            }
        }
        siftSites(schedule.sites, schedule.touching());
        for (Schedule.Tile tile : schedule.tiles) {
            add(schedule, tile);
            for (Schedule.Slab slab : tile.slabs()) {
                siftSlab(schedule, slab);
            }
            siftAdditions(schedule, tile);
        }
        additions.finish();
        steps.finish();
        apart.finish();
    }

    /** Whether a block has a wanted distance from the tips A that have this {@link ArmClass#x}. */
    boolean wants(int block, int x) {
        return (wanting[x] >>> block & 1) != 0;
    }

    private void clear(Schedule schedule) {
        int planes = schedule.end() >> shift;
        if (planes > near.length) {
            near = new long[2 * planes];
            shut = new long[2 * planes];
            needed = new long[2 * planes];
        }
        Arrays.fill(near, 0, schedule.occupancyEnd() >> shift, 0);
        Arrays.fill(shut, 0, schedule.occupancyEnd() >> shift, 0);
        Arrays.fill(wanting, 0);
        additions.resize(schedule.additionCount());
        steps.resize(schedule.pairs.size());
        apart.resize(schedule.pairs.size());
    }

    private void siftSites(Ints sites, int touching) {
        for (int at = 0; at < sites.size(); at += 2 + touching) {
            long close = 0;
            for (int plane = at + 1; plane < at + 2 + touching; plane++) {
                close |= near[sites.get(plane) >> shift];
            }
            near[sites.get(at) >> shift] = close;
            shut[sites.get(at) >> shift] = shut[sites.get(at + 1) >> shift];
        }
    }

    private void add(Schedule schedule, Schedule.Tile tile) {
        for (int i = tile.firstAddition(); i < tile.additionsEnd(); i++) {
            int sum = schedule.additions.get(2 * i);
            int left = Pairs.head(schedule.additions.get(2 * i + 1));
            int right = Pairs.tail(schedule.additions.get(2 * i + 1));
            near[sum] = near[left] | near[right];
            shut[sum] = shut[left] | shut[right];
            needed[sum] = 0;
        }
    }

    private void siftSlab(Schedule schedule, Schedule.Slab slab) {
        long wanted = wanting[slab.x()];
        int[] pairs = schedule.pairs.array();
        int end = schedule.runStarts.get(slab.runsEnd());
        for (int arm = schedule.runStarts.get(slab.firstRun()); arm < end; arm++) {
            int head = Pairs.head(pairs[arm]);
            int tail = Pairs.tail(pairs[arm]);
            long close = near[head] | near[tail];
            long stepping = wanted & close & ~(shut[head] | shut[tail]);
            apart.setColumn(arm, wanted & ~close);
            steps.setColumn(arm, stepping);
            needed[head] |= stepping;
            needed[tail] |= stepping;
        }
    }

    private void siftAdditions(Schedule schedule, Schedule.Tile tile) {
        for (int i = tile.additionsEnd() - 1; i >= tile.firstAddition(); i--) {
            long blocks = needed[schedule.additions.get(2 * i)];
            additions.setColumn(i, blocks);
            needed[Pairs.head(schedule.additions.get(2 * i + 1))] |= blocks;
        }
    }
}
