package org.isaw.analysis.report;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isaw.core.table.CountTable;
import org.isaw.events.results.ChainResult;
import org.jspecify.annotations.Nullable;

/** The rows of the report's tables, as HTML that can be read with scripts off. They hold only numbers. */
final class ReportTables {
    private static final MathContext DIGITS = new MathContext(6);
    private static final String ABSENT = "–";

    private ReportTables() {}

    static String summary(List<ChainResult> results) {
        return rows(results.stream()
                .map(result -> Stream.of(
                        result.n(),
                        result.r(),
                        result.walks(),
                        decimal(result.tuInfinityDecimal()),
                        decimal(result.kOverTSawDecimal()),
                        decimal(result.kOverTNawDecimal()),
                        decimal(result.minKuOverK()),
                        decimal(result.betaAtMin()),
                        decimal(result.freePathSaw()),
                        decimal(result.freePathNaw()))));
    }

    static String fractions(List<ChainResult> results) {
        return rows(results.stream()
                .filter(result -> result.kuSign() != null)
                .map(result -> Stream.of(
                        result.n(),
                        result.r(),
                        exact(result.tuInfinity()),
                        exact(result.kOverTSaw()),
                        exact(result.kOverTNaw()))));
    }

    static String contacts(CountTable counts) {
        Stream.Builder<Stream<?>> rows = Stream.builder();
        counts.rows().forEach((chain, histogram) -> {
            List<BigInteger> walks = histogram.byContacts();
            for (int m = 0; m < walks.size(); m++) {
                if (walks.get(m).signum() > 0) {
                    rows.add(Stream.of(chain.n(), chain.r(), m, walks.get(m)));
                }
            }
        });
        return rows(rows.build());
    }

    private static String rows(Stream<Stream<?>> rows) {
        return rows.map(cells ->
                        cells.map(String::valueOf).collect(Collectors.joining("</td><td>", "<tr><td>", "</td></tr>")))
                .collect(Collectors.joining("\n"));
    }

    private static String decimal(@Nullable Double value) {
        return value == null ? ABSENT : BigDecimal.valueOf(value).round(DIGITS).toString();
    }

    private static String exact(@Nullable String fraction) {
        return fraction == null ? ABSENT : fraction;
    }
}
