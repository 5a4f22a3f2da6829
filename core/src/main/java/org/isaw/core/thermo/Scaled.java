package org.isaw.core.thermo;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.OptionalDouble;

/**
 * The number mantissa * 2^twos * exp(-t level), which cannot overflow. Levels cancel exactly in a ratio, so huge
 * Boltzmann factors cost no digits.
 */
record Scaled(double mantissa, long twos, long level, double t) {
    static final double LN_2 = Math.log(2);
    private static final MathContext REPORTED_DIGITS = new MathContext(12);
    private static final int BEYOND_ANY_DOUBLE = 5000;

    static Scaled of(double value) {
        int twos = value == 0 ? 0 : Math.getExponent(value);
        return new Scaled(Math.scalb(value, -twos), twos, 0, 0);
    }

    static Scaled of(BigInteger value) {
        int twos = value.bitLength();
        int dropped = Math.max(0, twos - 62);
        return new Scaled(Math.scalb(value.shiftRight(dropped).doubleValue(), dropped - twos), twos, 0, 0);
    }

    static Scaled of(BigDecimal value) {
        Scaled tens = of(BigInteger.TEN.pow(Math.abs(value.scale())));
        Scaled digits = of(value.unscaledValue());
        return value.scale() < 0 ? digits.times(tens) : digits.over(tens);
    }

    Scaled times(double factor) {
        return times(of(factor));
    }

    Scaled times(Scaled other) {
        return new Scaled(mantissa * other.mantissa, twos + other.twos, level + other.level, sharedT(other));
    }

    Scaled over(Scaled other) {
        return new Scaled(mantissa / other.mantissa, twos - other.twos, level - other.level, sharedT(other));
    }

    private double sharedT(Scaled other) {
        return t == 0 ? other.t : t;
    }

    int signum() {
        return (int) Math.signum(mantissa);
    }

    double log() {
        return Math.log(mantissa) + twos * LN_2 - t * level;
    }

    Scaled sqrt() {
        Scaled plain = withoutLevel();
        return new Scaled(Math.sqrt(Math.scalb(plain.mantissa, (int) (plain.twos & 1))), plain.twos >> 1, 0, 0);
    }

    private Scaled withoutLevel() {
        double exponent = -t * level;
        long doublings = Math.round(exponent / LN_2);
        return new Scaled(mantissa * Math.exp(exponent - doublings * LN_2), twos + doublings, 0, 0);
    }

    double toDouble() {
        Scaled plain = withoutLevel();
        return Math.scalb(plain.mantissa, Math.clamp(plain.twos, -BEYOND_ANY_DOUBLE, BEYOND_ANY_DOUBLE));
    }

    /** The value to 12 digits; absent after a division by zero, or if a double cannot hold it. */
    OptionalDouble reported() {
        if (mantissa == 0) {
            return OptionalDouble.of(0);
        }
        double value = toDouble();
        boolean held = Double.isFinite(value) && Math.abs(value) >= Double.MIN_NORMAL;
        return held ? OptionalDouble.of(rounded(value)) : OptionalDouble.empty();
    }

    static double rounded(double value) {
        return new BigDecimal(value, REPORTED_DIGITS).doubleValue();
    }
}
