package org.isaw.core.thermo;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.isaw.core.table.Chain;
import org.isaw.core.table.Count;
import org.isaw.core.table.CountTable;

/**
 * Every quantity straight from its definition, with numerical derivatives and brute-force precision. It shares no
 * formula for a derivative, and no polynomial, with the code under test.
 */
final class Textbook {
    private static final BigDecimal FOUR = BigDecimal.valueOf(4);

    private final CountTable table;
    private final Chain chain;
    private final Model model;
    private final MathContext digits;
    private final BigDecimal step;
    private final Map<BigDecimal, BigDecimal> exponentials = new HashMap<>();

    Textbook(CountTable table, Chain chain, Model model, int digits) {
        this.table = table;
        this.chain = chain;
        this.model = model;
        this.digits = new MathContext(digits);
        this.step = BigDecimal.ONE.scaleByPowerOfTen(-digits / 3);
    }

    private BigDecimal exp(BigDecimal x) {
        return exponentials.computeIfAbsent(x, _ -> BigDecimalMath.exp(x, digits));
    }

    private BigDecimal sum(int r, BigDecimal beta, Function<Count, BigDecimal> observable) {
        BigDecimal contact = exp(beta.negate());
        BigDecimal bend = exp(beta.multiply(model.bendEnergy()).negate());
        BigDecimal sum = BigDecimal.ZERO;
        for (Count count : table.row(new Chain(chain.n(), r)).counts()) {
            BigDecimal weight = contact.pow(count.m(), digits).multiply(bend.pow(count.b(), digits));
            sum = sum.add(weight.multiply(new BigDecimal(count.walks())).multiply(observable.apply(count)), digits);
        }
        return sum;
    }

    private BigDecimal z(int shift, BigDecimal beta) {
        return sum(chain.r() + shift, beta, _ -> BigDecimal.ONE);
    }

    private BigDecimal logZ(int shift, BigDecimal beta) {
        return BigDecimalMath.log(z(shift, beta), digits);
    }

    private BigDecimal mean(BigDecimal beta, Function<Count, BigDecimal> observable) {
        return sum(chain.r(), beta, observable).divide(z(0, beta), digits);
    }

    private BigDecimal derivative(UnaryOperator<BigDecimal> f, BigDecimal beta) {
        return f.apply(beta.add(step)).subtract(f.apply(beta.subtract(step))).divide(step.add(step), digits);
    }

    BigDecimal forceOverT(BigDecimal beta) {
        return model.stiffness() == Stiffness.PAPER
                ? z(-2, beta).subtract(z(2, beta)).divide(FOUR.multiply(z(0, beta)), digits)
                : logZ(-2, beta).subtract(logZ(2, beta)).divide(FOUR);
    }

    BigDecimal kOverT(BigDecimal beta) {
        if (model.stiffness() == Stiffness.FREE_ENERGY) {
            BigDecimal ratio = z(0, beta).pow(2).divide(z(2, beta).multiply(z(-2, beta)), digits);
            return BigDecimalMath.log(ratio, digits).divide(FOUR);
        }
        BigDecimal curvature = z(2, beta).add(z(-2, beta)).subtract(z(0, beta).multiply(BigDecimal.TWO));
        return forceOverT(beta).pow(2).subtract(curvature.divide(FOUR.multiply(z(0, beta)), digits));
    }

    BigDecimal kuOverT(BigDecimal beta) {
        return beta.multiply(derivative(this::kOverT, beta));
    }

    BigDecimal ksOverT(BigDecimal beta) {
        return kOverT(beta).subtract(kuOverT(beta));
    }

    BigDecimal kuOverK(BigDecimal beta) {
        return kuOverT(beta).divide(kOverT(beta), digits);
    }

    BigDecimal tuStar(BigDecimal beta) {
        return derivative(this::kOverT, beta).negate().divide(ksOverT(beta), digits);
    }

    private BigDecimal run(Count count) {
        return BigDecimal.valueOf(chain.n()).divide(BigDecimal.valueOf(count.b() + 1L), digits);
    }

    BigDecimal freePath(BigDecimal beta) {
        return mean(beta, this::run);
    }

    BigDecimal freePathSd(BigDecimal beta) {
        BigDecimal mean = freePath(beta);
        return mean(beta, count -> run(count).subtract(mean).pow(2)).sqrt(digits);
    }

    BigDecimal freeEnergyOverT(BigDecimal beta) {
        return logZ(0, beta).negate();
    }

    BigDecimal internalEnergy(BigDecimal beta) {
        return mean(
                beta,
                count -> model.bendEnergy().multiply(new BigDecimal(count.b())).add(new BigDecimal(count.m())));
    }

    BigDecimal entropy(BigDecimal beta) {
        return beta.multiply(internalEnergy(beta)).subtract(freeEnergyOverT(beta));
    }

    BigDecimal heatCapacity(BigDecimal beta) {
        return beta.pow(2).multiply(derivative(this::internalEnergy, beta)).negate();
    }
}
