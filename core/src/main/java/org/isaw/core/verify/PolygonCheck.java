package org.isaw.core.verify;

import java.math.BigInteger;
import java.util.Optional;
import org.isaw.core.table.Count;

/**
 * A walk to r = 1 is a polygon of n + 1 edges with one edge cut out. Cutting any edge of a polygon, in either direction,
 * gives the same contacts, and each of its bends survives n - 1 of the cuts; one cut in six points along +x. So for
 * each m, n + 1 divides 3 W, and n - 1 divides three times the walks' total of bends.
 */
final class PolygonCheck implements Check {
    @Override
    public String name() {
        return "polygons: the walks to r = 1 close into whole loops";
    }

    @Override
    public boolean countsWholeRows() {
        return false;
    }

    @Override
    public boolean reaches(Row row) {
        return row.chain().r() == 1 && row.chain().n() > 1;
    }

    @Override
    public Optional<WrongCell> firstWrongCell(Row row) {
        long n = row.chain().n();
        Row sums = row.summedOverBends();
        for (Count sum : sums.counts().counts()) {
            if (!dividesTriple(n + 1, sum.walks())) {
                return Optional.of(
                        sums.wrong(sum, "the table's " + sum.walks() + " walks make no whole number of loops"));
            }
            if (!dividesTriple(n - 1, row.bendsAt(sum.m()))) {
                return Optional.of(sums.wrong(sum, "the table's bends fit no whole number of loops"));
            }
        }
        return Optional.empty();
    }

    private static boolean dividesTriple(long divisor, BigInteger value) {
        return value.multiply(BigInteger.valueOf(3))
                        .mod(BigInteger.valueOf(divisor))
                        .signum()
                == 0;
    }
}
