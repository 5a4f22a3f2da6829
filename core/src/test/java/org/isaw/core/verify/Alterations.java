package org.isaw.core.verify;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.isaw.core.table.Chain;
import org.isaw.core.table.Count;
import org.isaw.core.table.CountTable;
import org.isaw.core.table.Histogram;

/** Spoils right tables. */
final class Alterations {
    private Alterations() {}

    /** The table with {@code change} more walks in one cell, which may be new or may vanish. */
    static CountTable add(CountTable table, Chain chain, int m, int b, long change) {
        List<Count> cells = new ArrayList<>(table.row(chain).counts());
        cells.removeIf(cell -> cell.m() == m && cell.b() == b);
        BigInteger walks = table.row(chain).walks(m, b).add(BigInteger.valueOf(change));
        if (walks.signum() != 0) {
            cells.add(new Count(m, b, walks));
        }
        SortedMap<Chain, Histogram> rows = new TreeMap<>(table.rows());
        rows.put(chain, new Histogram(cells));
        return new CountTable(rows);
    }
}
