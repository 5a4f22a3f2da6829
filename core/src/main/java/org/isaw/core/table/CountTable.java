package org.isaw.core.table;

import java.math.BigInteger;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** W_{n,m,b}(r) for some chains, of one length or several: a complete table, or one unit's share of it. */
public record CountTable(SortedMap<Chain, Histogram> rows) {
    public static final CountTable EMPTY = new CountTable(new TreeMap<>());

    /** Chains without walks are left out, so that equal counts make equal tables. */
    public CountTable {
        SortedMap<Chain, Histogram> kept = new TreeMap<>(rows);
        kept.values().removeIf(Histogram.EMPTY::equals);
        rows = Collections.unmodifiableSortedMap(kept);
    }

    public static CountTable of(Chain chain, Histogram histogram) {
        SortedMap<Chain, Histogram> rows = new TreeMap<>();
        rows.put(chain, histogram);
        return new CountTable(rows);
    }

    public List<Chain> chains() {
        return List.copyOf(rows.keySet());
    }

    public boolean has(Chain chain) {
        return rows.containsKey(chain);
    }

    /** The counts of one chain; a {@link BadInputException} names a chain that the table does not hold. */
    public Histogram row(Chain chain) {
        Histogram row = rows.get(chain);
        if (row == null) {
            throw new BadInputException("the table has no counts for " + chain);
        }
        return row;
    }

    public CountTable only(Collection<Chain> chains) {
        SortedMap<Chain, Histogram> kept = new TreeMap<>();
        chains.stream().filter(this::has).forEach(chain -> kept.put(chain, row(chain)));
        return new CountTable(kept);
    }

    /** The cell-by-cell sum. */
    public CountTable plus(CountTable other) {
        SortedMap<Chain, Histogram> sum = new TreeMap<>(rows);
        other.rows.forEach((chain, histogram) -> sum.merge(chain, histogram, Histogram::plus));
        return new CountTable(sum);
    }

    public BigInteger total() {
        return rows.values().stream().map(Histogram::total).reduce(BigInteger.ZERO, BigInteger::add);
    }
}
