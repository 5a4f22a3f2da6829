package org.isaw.core;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.isaw.core.table.Chain;
import org.isaw.core.table.Count;
import org.isaw.core.table.CountTable;
import org.isaw.core.table.Histogram;

/** The published tables of Shirai and Sakumichi, arXiv:2202.12483, read without the product's own reader. */
public final class PaperTables {
    private PaperTables() {}

    /** The fields of each line below the header of a test resource such as {@code /paper/walks.tsv}. */
    public static List<List<String>> rows(String resource) {
        try (InputStream in = PaperTables.class.getResourceAsStream(resource)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .skip(1)
                    .map(line -> List.of(line.split("\t", -1)))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** W_{n,m}(r). The paper gives no bends, so every walk is filed under b = 0. */
    public static CountTable contacts() {
        SortedMap<Chain, Histogram> table = new TreeMap<>();
        for (List<String> row : rows("/org/isaw/core/paper/contacts.tsv")) {
            Chain chain = new Chain(Integer.parseInt(row.get(0)), Integer.parseInt(row.get(1)));
            Count count = new Count(Integer.parseInt(row.get(2)), 0, new BigInteger(row.get(3)));
            table.merge(chain, new Histogram(List.of(count)), Histogram::plus);
        }
        return new CountTable(table);
    }

    /** A table with every walk moved to b = 0, to compare with {@link #contacts()}. */
    public static CountTable withoutBends(CountTable table) {
        SortedMap<Chain, Histogram> rows = new TreeMap<>();
        table.rows().forEach((chain, histogram) -> {
            List<Count> counts = new ArrayList<>();
            histogram.counts().forEach(count -> counts.add(new Count(count.m(), 0, count.walks())));
            rows.put(chain, new Histogram(counts));
        });
        return new CountTable(rows);
    }
}
