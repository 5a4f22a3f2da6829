package org.isaw.core.verify;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.isaw.core.table.FreeEndTable;

/** The one check that reaches the rows off the axis: all end points together must hold every walk. */
final class FreeEndTotals {
    /** The walks of 1, 2, .., 24 steps: OEIS A001412. */
    private static final long[] WALKS = {
        6L,
        30L,
        150L,
        726L,
        3534L,
        16926L,
        81390L,
        387966L,
        1853886L,
        8809878L,
        41934150L,
        198842742L,
        943974510L,
        4468911678L,
        21175146054L,
        100121875974L,
        473730252102L,
        2237723684094L,
        10576033219614L,
        49917327838734L,
        235710090502158L,
        1111781983442406L,
        5245988215191414L,
        24730180885580790L
    };

    private FreeEndTotals() {}

    /** Extends a report on the tables' rows on the axis. */
    static CheckReport check(List<FreeEndTable> tables, CheckReport onAxis) {
        List<String> passed = new ArrayList<>(onAxis.passed());
        for (FreeEndTable table : tables) {
            if (table.n() > WALKS.length) {
                continue;
            }
            BigInteger expected = BigInteger.valueOf(WALKS[table.n() - 1]);
            BigInteger found = table.rows().entrySet().stream()
                    .map(row -> row.getValue()
                            .total()
                            .multiply(BigInteger.valueOf(row.getKey().images())))
                    .reduce(BigInteger.ZERO, BigInteger::add);
            if (!found.equals(expected)) {
                String reason = WrongCell.differs(found, "OEIS A001412 gives", expected);
                return CheckReport.failed(WrongCell.ofLength(table.n(), "over all end points " + reason));
            }
            passed.add("all walks (OEIS A001412): the total over end points at n = " + table.n());
        }
        return new CheckReport(passed, onAxis.unreached(), Optional.empty());
    }
}
