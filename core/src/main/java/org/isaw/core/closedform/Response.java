package org.isaw.core.closedform;

import cc.redberry.rings.Ring;
import cc.redberry.rings.Rings;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;

/**
 * The two polynomials in x = exp(-beta) that fix the stiffness's energetic part, with coefficients in any ring. Both
 * carry a factor {@link #FACTOR}, which keeps them whole.
 *
 * @param energetic N = 4 Z^3 k_U
 * @param total Z (A^2 - Z B) = 4 Z^3 k / T
 */
record Response<E>(UnivariatePolynomial<E> energetic, UnivariatePolynomial<E> total) {
    static final int FACTOR = 4;

    /** From the partition functions at r - 2, r and r + 2. */
    static <E> Response<E> of(UnivariatePolynomial<E> below, UnivariatePolynomial<E> z, UnivariatePolynomial<E> above) {
        Ring<UnivariatePolynomial<E>> ring = Rings.UnivariateRing(z.ring);
        UnivariatePolynomial<E> twiceA = ring.subtract(above, below);
        UnivariatePolynomial<E> b = ring.subtract(ring.add(above, below), ring.add(z, z));
        UnivariatePolynomial<E> spring =
                ring.subtract(ring.multiply(twiceA, twiceA), ring.multiply(z, b).multiply(FACTOR));
        // k / T = spring / (16 Z^2), and k_U is its derivative by beta.
        UnivariatePolynomial<E> energetic = ring.subtract(
                ring.multiply(byBeta(spring), z),
                ring.multiply(spring, byBeta(z)).multiply(2));
        return new Response<>(energetic, ring.multiply(z, spring));
    }

    /** The derivative by beta, which is -x d/dx. */
    private static <E> UnivariatePolynomial<E> byBeta(UnivariatePolynomial<E> polynomial) {
        return polynomial.clone().derivative().shiftRight(1).negate();
    }
}
