package org.isaw.core.closedform;

import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/** T_U^inf(n, n - slack) as a ratio of coprime polynomials with whole coefficients, the last of the lower positive. */
public record TuInfinity(Polynomial numerator, Polynomial denominator, int validFrom) {
    /** The value of the ratio, which has none at a pole. */
    public Optional<BigFraction> at(long n) {
        BigFraction below = denominator.at(n);
        return below.signum() == 0
                ? Optional.empty()
                : Optional.of(numerator.at(n).divide(below));
    }

    /** For large n, T_U^inf behaves as {@code leadingCoefficient() * n^leadingPower()}. */
    public int leadingPower() {
        return numerator.degree() - denominator.degree();
    }

    public BigFraction leadingCoefficient() {
        return numerator
                .coefficients()
                .getLast()
                .divide(denominator.coefficients().getLast());
    }
}
