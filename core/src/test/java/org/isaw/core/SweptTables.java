package org.isaw.core;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.isaw.core.sweep.Sweep;
import org.isaw.core.table.Chain;
import org.isaw.core.table.CountTable;
import org.isaw.core.table.Histogram;

/** Counts from the sweep, which runs once for each slack however many tests ask. */
public final class SweptTables {
    private static final Map<Integer, Sweep> SWEEPS = new ConcurrentHashMap<>();

    private SweptTables() {}

    public static Histogram row(Chain chain) {
        return SWEEPS.computeIfAbsent(chain.slack(), Sweep::of).count(chain.n());
    }

    public static CountTable of(List<Chain> chains) {
        return chains.stream()
                .map(chain -> CountTable.of(chain, row(chain)))
                .reduce(CountTable.EMPTY, CountTable::plus);
    }
}
