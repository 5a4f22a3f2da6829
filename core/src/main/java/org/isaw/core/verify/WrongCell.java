package org.isaw.core.verify;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.OptionalInt;
import org.isaw.core.table.Chain;

/**
 * Where a table fails a check, as narrowly as the check can tell: {@code b} is absent for a sum over bends, and
 * {@code m} too for a whole row.
 */
public record WrongCell(Chain chain, OptionalInt m, OptionalInt b, String reason) {
    /** The order of a counts file, with a sum after the cells that it holds. */
    static final Comparator<WrongCell> ORDER = Comparator.comparing(WrongCell::chain)
            .thenComparingInt(cell -> cell.m.orElse(Integer.MAX_VALUE))
            .thenComparingInt(cell -> cell.b.orElse(Integer.MAX_VALUE));

    static WrongCell ofRow(Chain chain, String reason) {
        return new WrongCell(chain, OptionalInt.empty(), OptionalInt.empty(), reason);
    }

    static String differs(BigInteger found, String source, BigInteger expected) {
        return "the table has " + (found.signum() == 0 ? "no such cell" : found) + ", but " + source + " " + expected;
    }

    /** One line, such as {@code n = 4, r = 2, m = 1, b = 3: the table has 9, but the sweep counts 8}. */
    @Override
    public String toString() {
        return "n = " + chain.n() + ", r = " + chain.r()
                + (m.isPresent() ? ", m = " + m.getAsInt() : "")
                + (b.isPresent() ? ", b = " + b.getAsInt() : "")
                + ": " + reason;
    }
}
