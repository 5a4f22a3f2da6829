package org.isaw.core.closedform;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.isaw.core.table.Chain;
import org.isaw.core.table.CountTable;

/** The paper's N = 2 A (Z A' - A Z') + Z (B Z' - Z B') for one chain, multiplied out term by term. */
final class PlainSigns {
    private final List<BigFraction> u = new ArrayList<>();

    PlainSigns(CountTable table, Chain chain) {
        int size = table.row(new Chain(chain.n(), chain.r() - 2)).byContacts().size() + 2;
        BigFraction[] z = new BigFraction[size];
        BigFraction[] a = new BigFraction[size];
        BigFraction[] b = new BigFraction[size];
        for (int m = 0; m < size; m++) {
            BigFraction below = walks(table, chain, -2, m);
            BigFraction above = walks(table, chain, 2, m);
            z[m] = walks(table, chain, 0, m);
            a[m] = above.subtract(below).divide(2);
            b[m] = above.add(below).subtract(z[m].multiply(2));
        }
        IntStream.range(0, 3 * size).forEach(_ -> u.add(BigFraction.ZERO));
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                for (int k = 0; k < size; k++) {
                    BigFraction first = a[i].multiply(z[j]).multiply(a[k]).multiply(2 * (j - k));
                    BigFraction second = z[i].multiply(b[j]).multiply(z[k]).multiply(j - k);
                    u.set(i + j + k, u.get(i + j + k).add(first).add(second));
                }
            }
        }
        while (u.getLast().signum() == 0) {
            u.removeLast();
        }
    }

    private static BigFraction walks(CountTable table, Chain chain, int offset, int m) {
        var sums = table.row(new Chain(chain.n(), chain.r() + offset)).byContacts();
        return m < sums.size() ? BigFraction.of(sums.get(m)) : BigFraction.ZERO;
    }

    int degree() {
        return u.size() - 1;
    }

    BigFraction u(int m) {
        return m < u.size() ? u.get(m) : BigFraction.ZERO;
    }

    boolean isNegativeOnAGrid() {
        return IntStream.range(1, 256).allMatch(step -> {
            BigFraction x = BigFraction.of(step, 256);
            return u.reversed().stream()
                            .reduce(
                                    BigFraction.ZERO,
                                    (sum, next) -> sum.multiply(x).add(next))
                            .signum()
                    < 0;
        });
    }
}
