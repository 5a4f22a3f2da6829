package org.isaw.core.closedform;

import java.math.BigInteger;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/** A polynomial in the length n: its coefficients, constant term first, the last of which is not zero. */
public record Polynomial(List<BigFraction> coefficients) {
    public Polynomial {
        int size = coefficients.size();
        while (size > 0 && coefficients.get(size - 1).signum() == 0) {
            size--;
        }
        coefficients = List.copyOf(coefficients.subList(0, size));
    }

    /** The highest power of n, or -1 for the zero polynomial. */
    public int degree() {
        return coefficients.size() - 1;
    }

    public BigFraction at(long n) {
        BigFraction value = BigFraction.ZERO;
        for (BigFraction coefficient : coefficients.reversed()) {
            value = value.multiply(n).add(coefficient);
        }
        return value;
    }

    /** The coefficients as {@link #text} writes them. */
    public List<String> texts() {
        return coefficients.stream().map(Polynomial::text).toList();
    }

    /** A fraction in lowest terms as {@code -7/2}, or as {@code 3} if it is whole. */
    public static String text(BigFraction value) {
        BigInteger denominator = value.getDenominator().abs();
        return (value.signum() < 0 ? "-" : "")
                + value.getNumerator().abs()
                + (denominator.equals(BigInteger.ONE) ? "" : "/" + denominator);
    }
}
