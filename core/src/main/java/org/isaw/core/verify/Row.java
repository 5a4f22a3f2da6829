package org.isaw.core.verify;

import java.math.BigInteger;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.isaw.core.table.Chain;
import org.isaw.core.table.Count;
import org.isaw.core.table.Histogram;

/** The counts of one chain under test. Without bends, every walk is filed under b = 0. */
record Row(Chain chain, Histogram counts, boolean hasBends) {
    /** The first cell that differs from a reference, is missing, or is extra. */
    Optional<WrongCell> compare(Histogram reference, String source) {
        Histogram expected = hasBends ? reference : withoutBends(reference);
        return Stream.concat(counts.counts().stream(), expected.counts().stream())
                .filter(cell -> !counts.walks(cell.m(), cell.b()).equals(expected.walks(cell.m(), cell.b())))
                .map(cell -> wrong(
                        cell,
                        WrongCell.differs(
                                counts.walks(cell.m(), cell.b()), source, expected.walks(cell.m(), cell.b()))))
                .min(WrongCell.ORDER);
    }

    WrongCell wrong(Count cell, String reason) {
        return new WrongCell(
                chain.n(),
                OptionalInt.of(chain.r()),
                OptionalInt.of(cell.m()),
                hasBends ? OptionalInt.of(cell.b()) : OptionalInt.empty(),
                reason);
    }

    Row summedOverBends() {
        return new Row(chain, withoutBends(counts), false);
    }

    private static Histogram withoutBends(Histogram histogram) {
        return new Histogram(histogram.counts().stream()
                .map(cell -> new Count(cell.m(), 0, cell.walks()))
                .toList());
    }

    /** The sum over b of b W, for {@code m} contacts. */
    BigInteger bendsAt(int m) {
        return counts.counts().stream()
                .filter(cell -> cell.m() == m)
                .map(cell -> cell.walks().multiply(BigInteger.valueOf(cell.b())))
                .reduce(BigInteger.ZERO, BigInteger::add);
    }
}
