package org.isaw.core.table;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The walks of {@code n} steps from the origin to {@code (r, 0, 0)}. Only pairs that some walk joins exist. */
public record Chain(int n, int r) implements Comparable<Chain> {
    private static final Comparator<Chain> ORDER =
            Comparator.comparingInt(Chain::n).thenComparingInt(Chain::r);

    public Chain {
        requireLength(n);
        if (r < 1 || r > n) {
            throw new BadInputException("r must be between 1 and n = " + n + ", but is " + r);
        }
        if ((n - r) % 2 != 0) {
            throw new BadInputException("no walk of n = " + n + " steps ends at r = " + r + ": n - r must be even");
        }
    }

    /** Every chain of {@code n} steps, by rising distance. */
    public static List<Chain> allOf(int n) {
        requireLength(n);
        return IntStream.iterate(2 - n % 2, r -> r <= n, r -> r + 2)
                .mapToObj(r -> new Chain(n, r))
                .toList();
    }

    private static void requireLength(int n) {
        if (n < 1) {
            throw new BadInputException("n must be at least 1, but is " + n);
        }
    }

    public int slack() {
        return n - r;
    }

    /** Whether the chains at {@code r - 2} and {@code r + 2}, which the stiffness needs, both exist. */
    public boolean hasStiffness() {
        return r >= 3 && r <= n - 2;
    }

    @Override
    public int compareTo(Chain other) {
        return ORDER.compare(this, other);
    }

    @Override
    public String toString() {
        return "(n, r) = (" + n + ", " + r + ")";
    }
}
