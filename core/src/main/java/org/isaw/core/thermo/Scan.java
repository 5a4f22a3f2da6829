package org.isaw.core.thermo;

import java.util.ArrayList;
import java.util.List;

/**
 * Chooses values of t > 0 between which some sums can hide nothing. Over each step a Taylor bound shows that every sum,
 * less its exponential trend, changes by under a half, so it has no zero there; only steps of a millionth of t, which
 * cross the zeros, go unproved. The scan ends where the lowest level of each sum outweighs all its others for good.
 */
final class Scan {
    private static final double LONGEST_STEP = 0.1;
    private static final double SHORTEST_STEP = 1e-6;
    // Only a zero of high order, which no real chain has shown, could use this many steps.
    private static final int PATIENCE = 10_000;
    // t exp(-gap t) turns at t = 1 / gap, and a gap is at least one level.
    private static final double EARLIEST_END = 10;

    private Scan() {}

    static List<Double> points(List<ExpSum> all) {
        List<ExpSum> sums = all.stream().filter(sum -> sum.terms() > 1).toList();
        double end = sums.stream().mapToDouble(Scan::settled).reduce(EARLIEST_END, Math::max);
        long widest = sums.stream()
                .mapToLong(sum -> sum.level(sum.terms() - 1) - sum.level(0))
                .reduce(1, Math::max);
        List<Double> points = new ArrayList<>();
        double step = Double.POSITIVE_INFINITY;
        for (double t = 0; t < end; ) {
            double scale = Math.max(t, 0.1 / widest);
            double shortest = scale * (points.size() < PATIENCE ? SHORTEST_STEP : LONGEST_STEP / 10);
            step = Math.clamp(2 * step, shortest, scale * LONGEST_STEP);
            for (ExpSum sum : sums) {
                step = safeStep(sum, t, step, shortest);
            }
            t += step;
            points.add(t);
        }
        return points;
    }

    /** From here on, the lowest level is a hundred times all the rest. */
    private static double settled(ExpSum sum) {
        double margin = Math.log(100.0 * sum.terms()) - sum.logSize(0, 0);
        double t = 0;
        for (int term = 1; term < sum.terms(); term++) {
            t = Math.max(t, (sum.logSize(term, 0) + margin) / (sum.level(term) - sum.level(0)));
        }
        return t;
    }

    private static double safeStep(ExpSum sum, double t, double longest, double shortest) {
        double[] logs = new double[sum.terms()];
        double largest = Double.NEGATIVE_INFINITY;
        for (int term = 0; term < logs.length; term++) {
            logs[term] = sum.logSize(term, t);
            largest = Math.max(largest, logs[term]);
        }
        double value = 0;
        double size = 0;
        double moment = 0;
        double signedMoment = 0;
        for (int term = 0; term < logs.length; term++) {
            logs[term] -= largest;
            double weight = Math.exp(logs[term]);
            double signed = weight * sum.coefficient(term).signum();
            value += signed;
            size += weight;
            moment += weight * sum.level(term);
            signedMoment += signed * sum.level(term);
        }
        double trend = moment / size;
        double slope = Math.abs(signedMoment - trend * value);
        for (double step = longest; step > shortest; step /= 2) {
            // About their own mean level the sizes have no linear term, so their growth bounds every higher order.
            double grown = 0;
            for (int term = 0; term < logs.length; term++) {
                grown += Math.exp(logs[term] - step * (sum.level(term) - trend));
            }
            if (step * slope + Math.abs(grown - size) < Math.abs(value) / 2) {
                return step;
            }
        }
        return shortest;
    }
}
