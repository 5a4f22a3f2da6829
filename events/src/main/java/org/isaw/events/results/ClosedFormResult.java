package org.isaw.events.results;

import java.util.List;
import org.isaw.events.codec.Event;
import org.jspecify.annotations.Nullable;

/**
 * The closed forms of one slack, on {@code isaw.results}. A polynomial in n is a list of fractions, constant term
 * first.
 *
 * @param validFrom the first n from which every count is its polynomial
 * @param contacts W_{n,m}, the counts summed over bends
 * @param tuInfinity absent at slack 0, which has no stiffness
 * @param signPolynomials the u_m, each the coefficient of exp(-m beta) in 4 Z^3 k_U
 * @param negativeFrom the n from which every sign polynomial is negative; absent if there is none
 */
public record ClosedFormResult(
        int slack,
        int validFrom,
        List<CountPolynomial> counts,
        List<ContactPolynomial> contacts,
        @Nullable Ratio tuInfinity,
        List<ContactPolynomial> signPolynomials,
        @Nullable Integer negativeFrom)
        implements Event {
    /** How the keys of closed forms start, which sets them apart from those of chains. */
    public static final String KEY_PREFIX = "slack/";

    /** W_{n,m,b}(n - slack). */
    public record CountPolynomial(int m, int b, List<String> coefficients) {}

    /** The polynomial that goes with {@code m} contacts. */
    public record ContactPolynomial(int m, List<String> coefficients) {}

    /** A rational function of n in lowest terms. */
    public record Ratio(List<String> numerator, List<String> denominator, int validFrom) {}

    @Override
    public String key() {
        return KEY_PREFIX + slack;
    }

    @Override
    public String eventType() {
        return "org.isaw.closed-form";
    }

    @Override
    public String eventId() {
        return "closed-form/" + slack;
    }
}
