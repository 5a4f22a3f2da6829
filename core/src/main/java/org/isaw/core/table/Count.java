package org.isaw.core.table;

import java.math.BigInteger;

/** The number of walks with {@code m} contacts and {@code b} bends; never zero, since empty cells are left out. */
public record Count(int m, int b, BigInteger walks) {
    public Count {
        if (m < 0 || b < 0 || walks.signum() <= 0) {
            throw refusal(m, b, walks);
        }
    }

    static IllegalArgumentException refusal(int m, int b, Number walks) {
        return new IllegalArgumentException("not a count: m = " + m + ", b = " + b + ", walks = " + walks);
    }
}
