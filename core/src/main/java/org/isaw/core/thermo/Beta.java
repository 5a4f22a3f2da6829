package org.isaw.core.thermo;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;

/** An inverse temperature. Where its last bits matter, it means the decimal that is printed for it. */
record Beta(double value, long levelsPerContact) {
    /** The variable t in which a state at level e weighs exp(-t e). */
    double perLevel() {
        return value / levelsPerContact;
    }

    BigDecimal perLevel(MathContext precision) {
        return BigDecimal.valueOf(value).divide(BigDecimal.valueOf(levelsPerContact), precision);
    }

    /** The weight of one level, exp(-t). */
    BigDecimal weight(MathContext precision) {
        return BigDecimalMath.exp(perLevel(precision).negate(), precision);
    }

    boolean isZero() {
        return value == 0;
    }
}
