package org.isaw.core.thermo;

import java.math.BigInteger;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A value at infinite or zero temperature.
 *
 * @param fraction the exact value as p/q in lowest terms; empty where it involves a logarithm
 */
public record Limit(double decimal, Optional<String> fraction) {
    static Optional<Limit> exactly(BigInteger numerator, BigInteger denominator) {
        if (denominator.signum() == 0) {
            return Optional.empty();
        }
        BigFraction value = BigFraction.of(numerator, denominator);
        String text = (value.signum() < 0 ? "-" : "") + value.getNumerator().abs() + "/"
                + value.getDenominator().abs();
        return Optional.of(new Limit(value.doubleValue(), Optional.of(text))).filter(l -> Double.isFinite(l.decimal));
    }

    static Optional<Limit> about(Scaled value) {
        return value.reported().stream()
                .mapToObj(decimal -> new Limit(decimal, Optional.empty()))
                .findAny();
    }

    /** The fraction if there is one, and else the decimal. */
    public String text() {
        return fraction.orElseGet(() -> Double.toString(decimal));
    }
}
