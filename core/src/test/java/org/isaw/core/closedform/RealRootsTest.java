package org.isaw.core.closedform;

import static org.assertj.core.api.Assertions.assertThat;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class RealRootsTest {
    /** Negative for large x, with a root at each {@code numerator / denominator} and two that are not real. */
    private static UnivariatePolynomial<BigInteger> withRoots(List<Integer> numerators, int denominator) {
        UnivariatePolynomial<BigInteger> product = UnivariatePolynomial.create(-901, 60, -1);
        numerators.forEach(numerator -> product.multiply(UnivariatePolynomial.create(-numerator, denominator)));
        return product;
    }

    @Property(tries = 200, seed = "4")
    void findsTheLargestOfKnownRoots(
            @ForAll @Size(max = 8) List<@IntRange(min = -40, max = 40) Integer> numerators,
            @ForAll @IntRange(min = 1, max = 32) int denominator) {
        assertThat(RealRoots.largestPositive(withRoots(numerators, denominator)))
                .isEqualTo(numerators.stream()
                        .filter(numerator -> numerator > 0)
                        .max(Integer::compare)
                        .map(top -> BigDecimal.valueOf(top)
                                .divide(BigDecimal.valueOf(denominator), 4, RoundingMode.HALF_UP)));
    }

    @Property(tries = 200, seed = "4")
    void seesEveryRootBetweenZeroAndOne(@ForAll @Size(max = 5) List<@IntRange(min = -8, max = 24) Integer> eighths) {
        boolean rootInside = eighths.stream().anyMatch(root -> root > 0 && root < 8);
        boolean negativeAtHalf = eighths.stream().filter(root -> root > 4).count() % 2 == 0;
        assertThat(RealRoots.isNegativeOnUnitInterval(withRoots(eighths, 8))).isEqualTo(!rootInside && negativeAtHalf);
    }

    @Test
    void seesABumpThatSamplingWouldMiss() {
        assertThat(RealRoots.largestPositive(withRoots(List.of(1_000_500_001, 1_000_500_002), 1_000_000)))
                .contains(new BigDecimal("1000.5000"));
        assertThat(RealRoots.isNegativeOnUnitInterval(withRoots(List.of(333_333_333, 333_333_334), 1_000_000_000)))
                .isFalse();
    }

    @Test
    void roundsAnIrrationalRoot() {
        assertThat(RealRoots.largestPositive(UnivariatePolynomial.create(-2, 0, 1)))
                .contains(new BigDecimal("1.4142"));
    }
}
