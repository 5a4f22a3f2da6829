package org.isaw.core.table;

import java.math.BigInteger;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * The counts of a {@link Histogram} in arrays, for code that reads millions of them a second. It is a list of them too, so a
 * histogram that is built as one never makes an object for each cell.
 */
public final class Cells extends AbstractList<Count> implements RandomAccess {
    private final long[] places;
    private final long[] lowBits;

    /** Absent if the low bits are all that any count has. */
    private final @Nullable List<Count> whole;

    private Cells(long[] places, long[] lowBits, @Nullable List<Count> whole) {
        this.places = places;
        this.lowBits = lowBits;
        this.whole = whole;
    }

    public static Cells of(Histogram histogram) {
        List<Count> counts = histogram.counts();
        if (counts instanceof Cells cells) {
            return cells;
        }
        long[] places = new long[counts.size()];
        long[] lowBits = new long[places.length];
        boolean fit = true;
        for (int cell = 0; cell < places.length; cell++) {
            Count count = counts.get(cell);
            places[cell] = placeOf(count.m(), count.b());
            lowBits[cell] = count.walks().longValue();
            fit &= count.walks().bitLength() < Long.SIZE;
        }
        return new Cells(places, lowBits, fit ? null : counts);
    }

    private static long placeOf(int m, int b) {
        return (long) m << Integer.SIZE | b;
    }

    @Override
    public int size() {
        return places.length;
    }

    @Override
    public Count get(int cell) {
        return whole != null ? whole.get(cell) : new Count(m(cell), b(cell), BigInteger.valueOf(lowBits[cell]));
    }

    /** m and then b, 32 bits each. */
    public long place(int cell) {
        return places[cell];
    }

    public int m(int cell) {
        return (int) (places[cell] >> Integer.SIZE);
    }

    public int b(int cell) {
        return (int) places[cell];
    }

    /** Whether {@link #lowBits} gives every count in full. */
    public boolean fitLongs() {
        return whole == null;
    }

    public long lowBits(int cell) {
        return lowBits[cell];
    }

    public int bitLength(int cell) {
        return whole != null
                ? whole.get(cell).walks().bitLength()
                : Long.SIZE - Long.numberOfLeadingZeros(lowBits[cell]);
    }

    public double rounded(int cell) {
        return whole != null ? whole.get(cell).walks().doubleValue() : (double) lowBits[cell];
    }

    boolean isStrictlySorted() {
        for (int cell = 1; cell < places.length; cell++) {
            if (places[cell - 1] >= places[cell]) {
                return false;
            }
        }
        return true;
    }

    public static final class Builder {
        private long[] places = new long[256];
        private long[] walks = new long[places.length];
        private int size;

        public void add(int m, int b, long count) {
            if (m < 0 || b < 0 || count <= 0) {
                throw Count.refusal(m, b, count);
            }
            if (size == places.length) {
                places = Arrays.copyOf(places, 2 * size);
                walks = Arrays.copyOf(walks, 2 * size);
            }
            places[size] = placeOf(m, b);
            walks[size++] = count;
        }

        public Cells build() {
            return new Cells(Arrays.copyOf(places, size), Arrays.copyOf(walks, size), null);
        }
    }
}
