package org.isaw.core.verify;

import java.math.BigInteger;
import java.util.Optional;
import java.util.OptionalInt;
import org.isaw.core.table.Chain;
import org.isaw.core.table.Count;
import org.isaw.core.table.Histogram;

/** The counts of one chain under test. Without bends, every walk is filed under b = 0. */
record Row(Chain chain, Histogram counts, boolean hasBends) {
    /** The first cell that differs from a reference, is missing, or is extra. */
    Optional<WrongCell> compare(Histogram reference, String source) {
        return Difference.first(counts, hasBends, reference)
                .map(cell -> wrong(cell.m(), cell.b(), cell.reason(source)));
    }

    WrongCell wrong(Count cell, String reason) {
        return wrong(cell.m(), cell.b(), reason);
    }

    private WrongCell wrong(int m, int b, String reason) {
        return new WrongCell(
                chain.n(),
                OptionalInt.of(chain.r()),
                OptionalInt.of(m),
                hasBends ? OptionalInt.of(b) : OptionalInt.empty(),
                reason);
    }

    Row summedOverBends() {
        return new Row(chain, Difference.withoutBends(counts), false);
    }

    /** The sum over b of b W, for {@code m} contacts. */
    BigInteger bendsAt(int m) {
        return counts.counts().stream()
                .filter(cell -> cell.m() == m)
                .map(cell -> cell.walks().multiply(BigInteger.valueOf(cell.b())))
                .reduce(BigInteger.ZERO, BigInteger::add);
    }
}
