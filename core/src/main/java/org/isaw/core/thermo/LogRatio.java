package org.isaw.core.thermo;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;

/** ln(above / below) for two positive sums. Their exact difference keeps its digits where the ratio is near 1. */
record LogRatio(ExpSum above, ExpSum below, ExpSum difference) {
    LogRatio(ExpSum above, ExpSum below) {
        this(above, below, above.minus(below));
    }

    Scaled at(Beta beta) {
        Scaled denominator = below.at(beta);
        return logOfOnePlus(
                difference.at(beta).over(denominator), above.at(beta).over(denominator));
    }

    static Scaled logOfOnePlus(Scaled excess, Scaled ratio) {
        double size = Math.abs(excess.toDouble());
        if (size < 1e-17) {
            return excess;
        }
        return Scaled.of(size < 0.5 ? Math.log1p(excess.toDouble()) : ratio.log());
    }

    BigDecimal at(Beta beta, MathContext precision) {
        BigDecimal excess = difference.at(beta, precision).divide(below.at(beta, precision), precision);
        int leadingZeros = Math.max(0, -BigDecimalMath.exponent(excess));
        if (excess.signum() == 0 || leadingZeros > precision.getPrecision()) {
            return excess;
        }
        MathContext working = new MathContext(precision.getPrecision() + leadingZeros + 2);
        return BigDecimalMath.log(above.at(beta, working).divide(below.at(beta, working), working), working);
    }
}
