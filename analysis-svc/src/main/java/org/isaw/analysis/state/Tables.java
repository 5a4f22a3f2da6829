package org.isaw.analysis.state;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.isaw.core.table.Chain;
import org.isaw.core.table.CountTable;
import org.isaw.core.table.Histogram;
import org.isaw.events.codec.BadRecordException;
import org.isaw.events.tables.TableEvent;
import org.jspecify.annotations.Nullable;

/** The published tables, and the counts that they hold together. */
public final class Tables {
    private final Map<String, TableEvent> byId = new HashMap<>();
    private @Nullable CountTable merged;

    /**
     * Throws {@link BadRecordException} for a table that contradicts another. It is kept all the same, so
     * that the chain in dispute gets no results from either.
     */
    synchronized void put(TableEvent table) {
        byId.put(table.id(), table);
        merged = null;
        for (TableEvent other : byId.values()) {
            table.rows().rows().forEach((chain, row) -> {
                if (other.rows().has(chain) && !other.rows().row(chain).equals(row)) {
                    throw new BadRecordException("the tables " + table.id() + " and " + other.id() + " disagree at "
                            + chain + ", so no result is given for it");
                }
            });
        }
    }

    synchronized void remove(String id) {
        byId.remove(id);
        merged = null;
    }

    public synchronized @Nullable TableEvent get(String id) {
        return byId.get(id);
    }

    public synchronized int size() {
        return byId.size();
    }

    /** Every chain that is in some table, but for those on which two tables disagree. */
    public synchronized CountTable counts() {
        if (merged == null) {
            SortedMap<Chain, Histogram> rows = new TreeMap<>();
            Set<Chain> disputed = new HashSet<>();
            for (TableEvent table : byId.values()) {
                table.rows().rows().forEach((chain, row) -> {
                    Histogram other = rows.put(chain, row);
                    if (other != null && !other.equals(row)) {
                        disputed.add(chain);
                    }
                });
            }
            rows.keySet().removeAll(disputed);
            merged = new CountTable(rows);
        }
        return merged;
    }
}
