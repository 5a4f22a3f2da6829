package org.isaw.core.files;

import java.util.List;
import org.isaw.core.table.CountTable;
import org.isaw.core.table.FreeEndTable;

/** What a counts file holds. */
public sealed interface CountsFile {
    /** The walks that end on the axis. */
    CountTable table();

    /** False for a file without a b column, whose walks are all filed under b = 0. */
    boolean hasBends();

    /** The columns n, r, m, b and walks. */
    record OnAxis(CountTable table, boolean hasBends) implements CountsFile {}

    /** The columns n, x, y, z, m, b and walks: one table for each length, shortest first. */
    record FreeEnds(List<FreeEndTable> tables, boolean hasBends) implements CountsFile {
        public FreeEnds {
            tables = List.copyOf(tables);
        }

        @Override
        public CountTable table() {
            return tables.stream().map(FreeEndTable::onAxis).reduce(CountTable.EMPTY, CountTable::plus);
        }
    }
}
