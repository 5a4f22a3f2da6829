package org.isaw.core.closedform;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The sign of k_U, from 4 Z^3 k_U = sum of u_m(n) x^m with x = exp(-beta).
 *
 * <p>The thresholds are those of the true counts, also below {@code validFrom}: each holds at every n from there on,
 * and fails at the length before unless that chain has no stiffness.
 *
 * @param polynomials the u_m that are not identically zero, sorted by m
 * @param validFrom where the polynomials start to be the true coefficients
 * @param negativeFrom from where every u_m is negative; absent if there is no such n
 * @param kuNegativeFrom from where k_U is negative at every beta > 0, which can be earlier; absent if not proved
 */
public record Signs(List<Term> polynomials, int validFrom, OptionalInt negativeFrom, OptionalInt kuNegativeFrom) {
    public Signs {
        polynomials = List.copyOf(polynomials);
    }

    /**
     * One u_m.
     *
     * @param largestRoot the largest positive root, correctly rounded to four decimals
     * @param negativeFrom from where the true coefficient is negative; absent if there is no such n
     */
    public record Term(int m, Polynomial u, Optional<BigDecimal> largestRoot, OptionalInt negativeFrom) {}
}
