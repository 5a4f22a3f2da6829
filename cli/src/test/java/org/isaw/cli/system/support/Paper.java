package org.isaw.cli.system.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import org.isaw.core.table.Chain;

/** The counts of Shirai and Sakumichi, arXiv:2202.12483, to hold a counts file against. */
public final class Paper {
    public static final String TU_INFINITY_20_10 = "2060069205296200981486403946/1035875167962083022664474501";

    private Paper() {}

    /** The file, summed over bends, must be exactly the paper's rows for the (n, r) that are chosen. */
    public static void assertMatches(String countsCsv, BiPredicate<Integer, Integer> chosen) {
        assertThat(countsCsv).startsWith("n,r,m,b,walks\n");
        Map<List<Integer>, BigInteger> expected = byContacts(paper(), "\t");
        expected.keySet().removeIf(cell -> !chosen.test(cell.get(0), cell.get(1)));
        assertThat(byContacts(countsCsv, ",")).isNotEmpty().isEqualTo(expected);
    }

    private static Map<List<Integer>, BigInteger> byContacts(String table, String separator) {
        return table.lines()
                .skip(1)
                .map(line -> line.split(separator, -1))
                .collect(Collectors.toMap(
                        cells ->
                                Arrays.stream(cells, 0, 3).map(Integer::valueOf).toList(),
                        cells -> new BigInteger(cells[cells.length - 1]),
                        BigInteger::add));
    }

    private static String paper() {
        try (InputStream in = Chain.class.getResourceAsStream("/org/isaw/core/paper/contacts.tsv")) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
