package org.isaw.core.closedform;

import cc.redberry.rings.Rational;
import cc.redberry.rings.Ring;
import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.univar.UnivariateInterpolation;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The bridge to the Rings library, whose types stay inside this package. It has a BigInteger of its own, and its
 * polynomials change in place.
 */
final class Algebra {
    static final Ring<UnivariatePolynomial<BigInteger>> POLYNOMIALS = Rings.UnivariateRingZ;

    private Algebra() {}

    static BigInteger factorial(int of) {
        return Rings.Z.factorial(of);
    }

    /** {@code scale} times the polynomial through the values at {@code first, first + 1, ..}; it must come out whole. */
    static UnivariatePolynomial<BigInteger> through(int first, List<BigInteger> values, BigInteger scale) {
        Rational<BigInteger>[] lengths = Rings.Q.createArray(values.size());
        Rational<BigInteger>[] scaled = Rings.Q.createArray(values.size());
        for (int i = 0; i < values.size(); i++) {
            lengths[i] = Rings.Q.valueOf(first + i);
            scaled[i] = Rings.Q.valueOfBigInteger(values.get(i).multiply(scale));
        }
        return UnivariateInterpolation.interpolateNewton(Rings.Q, lengths, scaled)
                .mapCoefficients(Rings.Z, Rational::numeratorExact);
    }

    static Polynomial publish(UnivariatePolynomial<BigInteger> scaled, BigInteger scale) {
        java.math.BigInteger denominator = plain(scale);
        return new Polynomial(scaled.stream()
                .map(coefficient -> BigFraction.of(plain(coefficient), denominator))
                .toList());
    }

    static java.math.BigInteger plain(BigInteger value) {
        return new java.math.BigInteger(value.toByteArray());
    }
}
