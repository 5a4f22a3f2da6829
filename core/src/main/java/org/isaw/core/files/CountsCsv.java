package org.isaw.core.files;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.isaw.core.table.Chain;
import org.isaw.core.table.Count;
import org.isaw.core.table.CountTable;
import org.isaw.core.table.EndPoint;
import org.isaw.core.table.FreeEndTable;
import org.isaw.core.table.Histogram;

/** Writes counts.csv: the non-zero cells in order, with every digit. */
public final class CountsCsv {
    private CountsCsv() {}

    public static void write(CountTable table, Appendable out) throws IOException {
        write(new CountsFile.OnAxis(table, true), out);
    }

    public static void write(FreeEndTable table, Appendable out) throws IOException {
        write(new CountsFile.FreeEnds(List.of(table), true), out);
    }

    /** Counts that came without bends leave the b column empty. */
    public static void write(CountsFile file, Appendable out) throws IOException {
        switch (file) {
            case CountsFile.OnAxis(CountTable table, boolean hasBends) -> {
                out.append("n,r,m,b,walks\n");
                for (Map.Entry<Chain, Histogram> row : table.rows().entrySet()) {
                    writeCells(row.getKey().n() + "," + row.getKey().r(), row.getValue(), hasBends, out);
                }
            }
            case CountsFile.FreeEnds(List<FreeEndTable> tables, boolean hasBends) -> {
                out.append("n,x,y,z,m,b,walks\n");
                for (FreeEndTable table : tables) {
                    for (Map.Entry<EndPoint, Histogram> row : table.rows().entrySet()) {
                        EndPoint end = row.getKey();
                        String key = table.n() + "," + end.x() + "," + end.y() + "," + end.z();
                        writeCells(key, row.getValue(), hasBends, out);
                    }
                }
            }
        }
    }

    private static void writeCells(String key, Histogram walks, boolean hasBends, Appendable out) throws IOException {
        for (Count count : walks.counts()) {
            out.append(key + "," + count.m() + "," + (hasBends ? count.b() : "") + "," + count.walks() + "\n");
        }
    }
}
