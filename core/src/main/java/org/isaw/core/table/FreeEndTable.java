package org.isaw.core.table;

import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;

/** The walks of {@code n} steps by end point. Each row counts those that end at exactly that one site. */
public record FreeEndTable(int n, SortedMap<EndPoint, Histogram> rows) {
    public FreeEndTable {
        SortedMap<EndPoint, Histogram> kept = new TreeMap<>(rows);
        kept.values().removeIf(Histogram.EMPTY::equals);
        rows = Collections.unmodifiableSortedMap(kept);
    }

    /** The rows that end on the axis, as an ordinary table. */
    public CountTable onAxis() {
        SortedMap<Chain, Histogram> axis = new TreeMap<>();
        rows.forEach((end, histogram) -> {
            if (end.y() == 0) {
                axis.put(new Chain(n, end.x()), histogram);
            }
        });
        return new CountTable(axis);
    }
}
