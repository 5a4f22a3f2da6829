package org.isaw.core.table;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Walks by contacts and bends: the non-zero cells, sorted by {@code m} and then {@code b}. */
public record Histogram(List<Count> counts) {
    public static final Histogram EMPTY = new Histogram(List.of());

    /** Takes counts in any order, and adds up those of one cell. */
    public Histogram {
        if (!(counts instanceof Cells cells && cells.isStrictlySorted())) {
            counts = List.copyOf(isStrictlySorted(counts) ? counts : merged(counts));
        }
    }

    private static boolean isStrictlySorted(List<Count> counts) {
        Count last = null;
        for (Count count : counts) {
            if (last != null && compare(last, count) >= 0) {
                return false;
            }
            last = count;
        }
        return true;
    }

    private static List<Count> merged(List<Count> counts) {
        List<Count> sorted = new ArrayList<>(counts);
        sorted.sort(Histogram::compare);
        List<Count> merged = new ArrayList<>(sorted.size());
        for (Count count : sorted) {
            if (!merged.isEmpty() && compare(merged.getLast(), count) == 0) {
                merged.add(plus(merged.removeLast(), count));
            } else {
                merged.add(count);
            }
        }
        return merged;
    }

    private static int compare(Count one, Count other) {
        return one.m() != other.m() ? Integer.compare(one.m(), other.m()) : Integer.compare(one.b(), other.b());
    }

    public BigInteger walks(int m, int b) {
        int at = Collections.binarySearch(counts, new Count(m, b, BigInteger.ONE), Histogram::compare);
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
        List<Count> sum = new ArrayList<>(counts.size() + other.counts.size());
        int theirs = 0;
        for (Count count : counts) {
            while (theirs < other.counts.size() && compare(other.counts.get(theirs), count) < 0) {
                sum.add(other.counts.get(theirs++));
            }
            boolean shared = theirs < other.counts.size() && compare(other.counts.get(theirs), count) == 0;
            sum.add(shared ? plus(count, other.counts.get(theirs++)) : count);
        }
        sum.addAll(other.counts.subList(theirs, other.counts.size()));
        return new Histogram(sum);
    }

    private static Count plus(Count one, Count other) {
        return new Count(one.m(), one.b(), one.walks().add(other.walks()));
    }
}
