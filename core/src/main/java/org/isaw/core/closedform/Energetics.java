package org.isaw.core.closedform;

import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.univar.UnivariateDivision;
import cc.redberry.rings.poly.univar.UnivariateGCD;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Derives T_U^inf and the sign of k_U at one slack from the counts at it and at its two neighbours. */
final class Energetics {
    private final int slack;
    private final SlackCounts looser;
    private final SlackCounts own;
    private final SlackCounts tauter;
    private final BigInteger scale;
    private final Response<UnivariatePolynomial<BigInteger>> longChains;
    private final Map<Integer, Response<BigInteger>> byLength = new HashMap<>();

    Energetics(int slack, SlackCounts looser, SlackCounts own, SlackCounts tauter, BigInteger countScale) {
        this.slack = slack;
        this.looser = looser;
        this.own = own;
        this.tauter = tauter;
        this.scale = countScale.pow(3).multiply(BigInteger.valueOf(Response.FACTOR));
        this.longChains = Response.of(looser.partitionFunction(), own.partitionFunction(), tauter.partitionFunction());
    }

    /** From the true counts of one length. */
    private Response<BigInteger> at(int length) {
        return byLength.computeIfAbsent(
                length,
                n -> Response.of(looser.partitionFunction(n), own.partitionFunction(n), tauter.partitionFunction(n)));
    }

    /** The least n, of those with a stiffness, from which a claim holds, if it is proved from {@code proved} on. */
    private int threshold(int proved, IntPredicate holds) {
        int n = Math.max(proved, SlackCounts.provedFrom(slack + 2));
        while (n > slack + 3 && holds.test(n - 1)) {
            n--;
        }
        return n;
    }

    TuInfinity tuInfinity() {
        UnivariatePolynomial<BigInteger> above =
                longChains.energetic().evaluate(1).clone().negate();
        UnivariatePolynomial<BigInteger> below = longChains.total().evaluate(1);
        UnivariatePolynomial<BigInteger> common =
                UnivariateGCD.PolynomialGCD(above, below).primitivePart();
        UnivariatePolynomial<BigInteger> numerator = UnivariateDivision.divideExact(above, common, true);
        UnivariatePolynomial<BigInteger> denominator = UnivariateDivision.divideExact(below, common, true);
        BigInteger content =
                Rings.Z.gcd(numerator.content(), denominator.content()).abs();
        BigInteger divisor = denominator.signumOfLC() < 0 ? content.negate() : content;
        int validFrom = threshold(0, n -> {
            BigInteger total = at(n).total().evaluate(1);
            BigInteger energetic = at(n).energetic().evaluate(1);
            return !total.isZero()
                    && numerator
                            .evaluate(n)
                            .multiply(total)
                            .equals(denominator.evaluate(n).multiply(energetic.negate()));
        });
        return new TuInfinity(Algebra.publish(numerator, divisor), Algebra.publish(denominator, divisor), validFrom);
    }

    Signs signs() {
        UnivariatePolynomial<UnivariatePolynomial<BigInteger>> sum = longChains.energetic();
        List<Signs.Term> terms = new ArrayList<>();
        for (int m = 0; m <= sum.degree(); m++) {
            if (!sum.get(m).isZero()) {
                terms.add(term(m, sum.get(m)));
            }
        }
        int validFrom = threshold(0, n -> at(n).energetic().equals(sum.mapCoefficients(Rings.Z, u -> u.evaluate(n))));
        OptionalInt negativeFrom = negativeFrom(terms);
        OptionalInt kuNegativeFrom = negativeFrom.stream()
                .map(proved -> threshold(proved, n -> RealRoots.isNegativeOnUnitInterval(at(n).energetic())))
                .findAny();
        return new Signs(terms, validFrom, negativeFrom, kuNegativeFrom);
    }

    private Signs.Term term(int m, UnivariatePolynomial<BigInteger> u) {
        Optional<BigDecimal> root = RealRoots.largestPositive(u);
        int beyondRoots = root.map(BigDecimal::toBigInteger)
                .map(whole -> whole.intValueExact() + 1)
                .orElse(1);
        OptionalInt negativeFrom = u.signumOfLC() > 0
                ? OptionalInt.empty()
                : OptionalInt.of(
                        threshold(beyondRoots, n -> at(n).energetic().get(m).signum() < 0));
        return new Signs.Term(m, Algebra.publish(u, scale), root, negativeFrom);
    }

    private OptionalInt negativeFrom(List<Signs.Term> terms) {
        if (terms.stream().anyMatch(term -> term.negativeFrom().isEmpty())) {
            return OptionalInt.empty();
        }
        // Short chains can have powers of x that long ones lack.
        int nonePositive = threshold(0, n -> at(n).energetic().stream().allMatch(u -> u.signum() <= 0));
        return IntStream.concat(
                        IntStream.of(nonePositive), terms.stream().flatMapToInt(term -> term.negativeFrom().stream()))
                .max();
    }
}
