package org.isaw.core.verify;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.isaw.core.table.Count;
import org.isaw.core.table.Histogram;

/** A cell in which two histograms disagree. One that is missing counts as 0. */
record Difference(int m, int b, BigInteger found, BigInteger expected) {
    /** If {@code found} has no bends, the reference is summed over its own. */
    static Optional<Difference> first(Histogram found, boolean hasBends, Histogram reference) {
        Histogram expected = hasBends ? reference : withoutBends(reference);
        return Stream.concat(found.counts().stream(), expected.counts().stream())
                .map(cell -> new Difference(
                        cell.m(), cell.b(), found.walks(cell.m(), cell.b()), expected.walks(cell.m(), cell.b())))
                .filter(cell -> !cell.found.equals(cell.expected))
                .min(Comparator.comparingInt(Difference::m).thenComparingInt(Difference::b));
    }

    static Histogram withoutBends(Histogram histogram) {
        return new Histogram(histogram.counts().stream()
                .map(cell -> new Count(cell.m(), 0, cell.walks()))
                .toList());
    }

    String reason(String source) {
        return WrongCell.differs(found, source, expected);
    }
}
