package org.isaw.core.closedform;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import cc.redberry.rings.poly.univar.UnivariateSquareFreeFactorization;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;

/** Isolates real roots exactly, by bisection with Descartes' rule of signs. */
final class RealRoots {
    private static final int DECIMALS = 4;
    private static final BigDecimal HALF = new BigDecimal("0.5");

    /** Holds exactly one root: strictly inside, or as both its ends. */
    private record Interval(BigDecimal low, BigDecimal high) {}

    private RealRoots() {}

    /** The largest positive root, correctly rounded to four decimals. */
    static Optional<BigDecimal> largestPositive(UnivariatePolynomial<BigInteger> polynomial) {
        // In units of the last decimal, an interval of width 1/2 from the bisection rounds one way throughout.
        UnivariatePolynomial<BigInteger> inUnits = squareFree(polynomial)
                .reverse()
                .scale(BigInteger.TEN.pow(DECIMALS))
                .reverse();
        BigInteger bound = BigInteger.ONE.shiftLeft(rootBits(inUnits));
        return highest(inUnits.scale(bound), BigDecimal.ZERO, new BigDecimal(Algebra.plain(bound)), HALF)
                .map(root -> root.low.setScale(0, RoundingMode.HALF_UP).movePointLeft(DECIMALS));
    }

    /** Fujiwara's bound: every root is smaller than 2 to this power. */
    private static int rootBits(UnivariatePolynomial<BigInteger> polynomial) {
        int bits = 0;
        for (int power = 0; power < polynomial.degree(); power++) {
            int ratio = polynomial.get(power).abs().bitLength()
                    - polynomial.lc().abs().bitLength()
                    + 1;
            bits = Math.max(bits, Math.ceilDiv(ratio, polynomial.degree() - power));
        }
        return bits + 1;
    }

    /** Whether the polynomial is negative at every 0 < x < 1. */
    static boolean isNegativeOnUnitInterval(UnivariatePolynomial<BigInteger> polynomial) {
        return !polynomial.isZero()
                && polynomial.get(polynomial.firstNonZeroCoefficientPosition()).signum() < 0
                && highest(squareFree(polynomial), BigDecimal.ZERO, BigDecimal.ONE, BigDecimal.ONE)
                        .isEmpty();
    }

    /** The same non-zero roots, each once. */
    private static UnivariatePolynomial<BigInteger> squareFree(UnivariatePolynomial<BigInteger> polynomial) {
        UnivariatePolynomial<BigInteger> rest =
                polynomial.clone().shiftLeft(polynomial.firstNonZeroCoefficientPosition());
        return UnivariateSquareFreeFactorization.SquareFreePart(rest.primitivePart());
    }

    /** The highest root between {@code low} and {@code high}, which {@code onUnit} maps to 0 and 1. */
    private static Optional<Interval> highest(
            UnivariatePolynomial<BigInteger> onUnit, BigDecimal low, BigDecimal high, BigDecimal widest) {
        int atMost = signChanges(onUnit.clone().reverse().shift(BigInteger.ONE));
        if (atMost == 0) {
            return Optional.empty();
        }
        if (atMost == 1 && high.subtract(low).compareTo(widest) <= 0) {
            return Optional.of(new Interval(low, high));
        }
        BigDecimal middle = low.add(high).multiply(HALF);
        UnivariatePolynomial<BigInteger> lower = halved(onUnit);
        UnivariatePolynomial<BigInteger> upper = lower.clone().shift(BigInteger.ONE);
        return highest(upper, middle, high, widest)
                .or(() -> upper.isZeroAt(0) ? Optional.of(new Interval(middle, middle)) : Optional.empty())
                .or(() -> highest(lower, low, middle, widest));
    }

    /** p(x / 2), times the power of two that keeps it whole. */
    private static UnivariatePolynomial<BigInteger> halved(UnivariatePolynomial<BigInteger> polynomial) {
        UnivariatePolynomial<BigInteger> half = polynomial.clone();
        for (int power = 0; power < polynomial.degree(); power++) {
            half.set(power, polynomial.get(power).shiftLeft(polynomial.degree() - power));
        }
        return half;
    }

    private static int signChanges(UnivariatePolynomial<BigInteger> polynomial) {
        int changes = 0;
        int sign = 0;
        for (BigInteger coefficient : polynomial) {
            changes += coefficient.signum() * sign < 0 ? 1 : 0;
            sign = coefficient.isZero() ? sign : coefficient.signum();
        }
        return changes;
    }
}
