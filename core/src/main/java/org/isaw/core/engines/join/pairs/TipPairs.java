package org.isaw.core.engines.join.pairs;

import java.util.function.IntBinaryOperator;
import org.isaw.core.engines.join.cut.ArmClass;
import org.isaw.core.engines.join.cut.Centre;
import org.isaw.core.engines.join.cut.ColumnGap;
import org.isaw.core.engines.join.cut.ColumnPair;
import org.isaw.core.engines.join.cut.LatticeFrame;
import org.isaw.core.engines.join.cut.SiteIndex;

/**
 * Which tips of two columns are joined, each named by its {@link ArmClass#x}, and how many pairs one of theirs stands for.
 *
 * <p>Reversal may map both the centre and the pair of columns to themselves. It then trades the arms, so a walk whose arm A
 * goes less far along the axis than its arm B stands for its image too.
 */
public final class TipPairs {
    private final ColumnGap gap;
    private final boolean traded;

    // For each tip, how far its arm goes along the axis. All are 0 unless reversal keeps the columns.
    private final int[] reachOfA;
    private final int[] reachOfB;

    private TipPairs(ColumnGap gap, boolean traded, int[] reachOfA, int[] reachOfB) {
        this.gap = gap;
        this.traded = traded;
        this.reachOfA = reachOfA;
        this.reachOfB = reachOfB;
    }

    public static TipPairs of(Centre centre, ColumnPair columns) {
        int[] reachOfA = new int[SiteIndex.SIDE];
        int[] reachOfB = new int[SiteIndex.SIDE];
        LatticeFrame frame = centre.rules().frame();
        for (int x = 0; x < SiteIndex.SIDE && columns.reversible(); x++) {
            reachOfA[x] = Math.abs(frame.along(SiteIndex.inColumn(columns.a(), x)));
            reachOfB[x] = Math.abs(frame.along(SiteIndex.inColumn(columns.b(), x)) - frame.along(centre.end()));
        }
        return new TipPairs(columns.gap(), false, reachOfA, reachOfB);
    }

    /** The same pairs, for a join that calls the A arms B and the B arms A. */
    TipPairs traded() {
        return new TipPairs(gap, !traded, reachOfA, reachOfB);
    }

    /** The row of the tally, if the tips have {@link #copies}. */
    int row(int a, int b) {
        return gap.row(traded ? a - b : b - a);
    }

    /** 0, 1 or 2. */
    int copies(int a, int b) {
        int lead = traded ? reachOfB[a] - reachOfA[b] : reachOfB[b] - reachOfA[a];
        return row(a, b) == ColumnGap.UNWANTED ? 0 : 1 + Integer.signum(lead);
    }

    /** The tips B, one bit each, that are joined with one of these tips A. */
    long partnersOfA(long tips) {
        return partners(tips, this::copies);
    }

    long partnersOfB(long tips) {
        return partners(tips, (b, a) -> copies(a, b));
    }

    private static long partners(long tips, IntBinaryOperator copies) {
        long partners = 0;
        for (; tips != 0; tips &= tips - 1) {
            for (int other = 0; other < SiteIndex.SIDE; other++) {
                partners |= (long) Integer.signum(copies.applyAsInt(Long.numberOfTrailingZeros(tips), other)) << other;
            }
        }
        return partners;
    }
}
