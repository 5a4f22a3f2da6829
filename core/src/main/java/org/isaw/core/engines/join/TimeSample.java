package org.isaw.core.engines.join;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongSupplier;
import java.util.function.ToDoubleFunction;
import org.isaw.core.engines.join.arms.ArmLister;
import org.isaw.core.engines.join.cut.Centre;
import org.isaw.core.engines.join.cut.Centres;
import org.isaw.core.engines.join.cut.ColumnPair;
import org.isaw.core.engines.join.cut.Split;
import org.isaw.core.engines.join.ends.EndGroup;
import org.isaw.core.engines.join.ends.PairCounts;
import org.isaw.core.engines.join.kernel.PairKernel;
import org.isaw.core.engines.join.pairs.ColumnJoins;
import org.isaw.core.engines.join.pairs.ColumnTally;
import org.isaw.core.engines.join.pairs.Sieve;
import org.isaw.core.engines.join.pairs.TipPairs;

/**
 * Times a few blocks of one column of one centre. Whole units are too long and too uneven to sample in seconds.
 *
 * @param clock in nanoseconds
 */
record TimeSample(Split split, PairKernel kernel, LongSupplier clock) {
    // Multiples of these numbers cover the unit cube more evenly than random points do (Roberts's R3 sequence).
    private static final double CENTRE_STEP = 0.8191725133961645;
    private static final double COLUMN_STEP = 0.6710436067037893;
    private static final double GROUP_STEP = 0.5497004779019703;

    /** Enough that the first block, which finds the cache cold, weighs little. */
    private static final int BLOCKS = 12;

    private record Drawn<T>(T item, double chance) {}

    /** Groups and columns are drawn roughly in proportion to their cost. Any such guess gives the right mean. */
    double coreSeconds(List<EndGroup> groups, int sample) {
        Centres centres = split.centres();
        Centre centre = centres.get((int) ((0.5 + sample * CENTRE_STEP) % 1 * centres.size()));
        double width = 1.0 + 1.5 * split.arm();
        Drawn<EndGroup> group = draw(
                groups, each -> each.gaps().size() * Math.exp(-each.squaredSideways() / width), sample * GROUP_STEP);
        List<ColumnPair> columns =
                ColumnPair.around(centre, split.arm(), group.item().gaps());
        if (columns.isEmpty()) {
            return 0;
        }
        Drawn<ColumnPair> pair = draw(columns, each -> Math.exp(-each.remoteness() / width), sample * COLUMN_STEP);
        double seconds = columnSeconds(centre, group.item(), pair.item(), sample);
        return seconds / group.chance() / pair.chance() * centres.size();
    }

    private static <T> Drawn<T> draw(List<T> items, ToDoubleFunction<T> odds, double point) {
        double total = items.stream().mapToDouble(odds).sum();
        double left = (0.5 + point) % 1 * total;
        int drawn = 0;
        for (; drawn < items.size() - 1 && left >= odds.applyAsDouble(items.get(drawn)); drawn++) {
            left -= odds.applyAsDouble(items.get(drawn));
        }
        return new Drawn<>(items.get(drawn), odds.applyAsDouble(items.get(drawn)) / total);
    }

    private double columnSeconds(Centre centre, EndGroup group, ColumnPair pair, int seed) {
        ColumnTally unused =
                new ColumnTally(new PairCounts(split, group.ends().size()), TipPairs.of(centre, pair), 0, 1);
        ArmLister lister = new ArmLister(split, centre);
        double[] nanos = new double[1];
        ColumnJoins.use(kernel, join -> {
            long started = clock.getAsLong();
            ColumnTally discarded = CentreJoin.listArms(lister, centre, pair, join, unused);
            int blocks = join.start(split, discarded.tips());
            long prepared = clock.getAsLong();
            int timed = Math.min(blocks, BLOCKS);
            double phase = new SplittableRandom(seed).nextDouble();
            // Blocks that lie far apart are each sifted anew, and then each stands for several siftings.
            double siftingsPerBlock = Math.max(1, (double) Math.ceilDiv(blocks, Sieve.BLOCKS) / Math.max(1, timed));
            nanos[0] = (double) (prepared - started);
            for (int i = 0; i < timed; i++) {
                int block = (int) ((i + phase) * blocks / timed);
                long reached = clock.getAsLong();
                join.sift(block, discarded.tips());
                long sifted = clock.getAsLong();
                join.joinBlock(block, discarded);
                nanos[0] +=
                        (sifted - reached) * siftingsPerBlock + (double) (clock.getAsLong() - sifted) * blocks / timed;
            }
        });
        return nanos[0] / 1e9;
    }
}
