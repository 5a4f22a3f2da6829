package org.isaw.core.engines.join.ends;

import java.math.BigInteger;
import org.isaw.core.table.Count;
import org.isaw.core.table.Histogram;

/** Multiplies and divides every cell of a histogram, exactly. */
final class Scaling {
    private Scaling() {}

    static Histogram times(Histogram walks, long factor) {
        return new Histogram(walks.counts().stream()
                .filter(_ -> factor != 0)
                .map(cell -> new Count(cell.m(), cell.b(), cell.walks().multiply(BigInteger.valueOf(factor))))
                .toList());
    }

    /** Symmetry makes the division exact, so a remainder shows that the sum is wrong. */
    static Histogram dividedBy(Histogram walks, long images) {
        return new Histogram(walks.counts().stream()
                .map(cell -> {
                    BigInteger[] division = cell.walks().divideAndRemainder(BigInteger.valueOf(images));
                    if (division[1].signum() != 0) {
                        throw new IllegalStateException("symmetric end points have different counts: " + cell);
                    }
                    return new Count(cell.m(), cell.b(), division[0]);
                })
                .toList());
    }
}
