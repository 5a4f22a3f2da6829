package org.isaw.core.table;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Walks by contacts and bends: the non-zero cells, sorted by {@code m} and then {@code b}. */
public record Histogram(List<Count> counts) {
    private static final Comparator<Count> CELL_ORDER =
            Comparator.comparingInt(Count::m).thenComparingInt(Count::b);

    public static final Histogram EMPTY = new Histogram(List.of());

    /** Takes counts in any order, and adds up those of one cell. */
    public Histogram {
        List<Count> merged = new ArrayList<>();
        for (Count count : counts.stream().sorted(CELL_ORDER).toList()) {
            if (!merged.isEmpty() && CELL_ORDER.compare(merged.getLast(), count) == 0) {
                merged.add(new Count(
                        count.m(), count.b(), merged.removeLast().walks().add(count.walks())));
            } else {
                merged.add(count);
            }
        }
        counts = List.copyOf(merged);
    }

    public BigInteger walks(int m, int b) {
        int at = Collections.binarySearch(counts, new Count(m, b, BigInteger.ONE), CELL_ORDER);
        return at < 0 ? BigInteger.ZERO : counts.get(at).walks();
    }

    /** The walks summed over bends: entry {@code m} is W_m, up to the most contacts that any walk has. */
    public List<BigInteger> byContacts() {
        List<BigInteger> sums = new ArrayList<>();
        for (Count count : counts) {
            while (sums.size() <= count.m()) {
                sums.add(BigInteger.ZERO);
            }
            sums.set(count.m(), sums.get(count.m()).add(count.walks()));
        }
        return List.copyOf(sums);
    }

    public BigInteger total() {
        return counts.stream().map(Count::walks).reduce(BigInteger.ZERO, BigInteger::add);
    }

    public Histogram plus(Histogram other) {
        List<Count> both = new ArrayList<>(counts);
        both.addAll(other.counts);
        return new Histogram(both);
    }
}
