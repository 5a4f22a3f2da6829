package org.isaw.core.sampling;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.isaw.core.sampling.Tally.Sums;
import org.isaw.core.table.Chain;

/** Estimates d ln(k/T) / d beta, which is -T_U^inf at beta = 0 and k_U/k over beta elsewhere, by leaving out batches. */
final class Jackknife {
    static final int BATCHES = 32;
    // The 97.5% point of Student's t for one less degree of freedom than there are batches.
    private static final double STUDENT_T = 2.04;
    // Few units hold the taut walks. Until each batch has its share of them, the spread understates the error.
    private static final double LEAST_EFFECTIVE_BATCHES = 20;
    // Near a zero of k the estimate has a pole, and is far from normal.
    private static final double LARGEST_RELATIVE_ERROR_OF_K = 0.5;

    private Jackknife() {}

    /** Z and Z' at r - 2, r and r + 2. */
    private record Triple(Sums nearer, Sums middle, Sums further) {
        Triple plus(Triple other, double times) {
            return new Triple(
                    nearer.plus(other.nearer, times),
                    middle.plus(other.middle, times),
                    further.plus(other.further, times));
        }

        double stiffness() {
            double a = (further.z() - nearer.z()) / (2 * middle.z());
            return a * a - (further.z() + nearer.z()) / middle.z() + 2;
        }

        double logSlopeOfStiffness() {
            double z = middle.z();
            double a = (further.z() - nearer.z()) / 2;
            double aSlope = (further.slope() - nearer.slope()) / 2;
            double b = further.z() - 2 * z + nearer.z();
            double bSlope = further.slope() - 2 * middle.slope() + nearer.slope();
            return (2 * a * aSlope - middle.slope() * b - z * bSlope) / (a * a - z * b) - 2 * middle.slope() / z;
        }
    }

    static Optional<Interval> interval(List<Tally> batches, double sampledShare, Chain chain, double beta) {
        Chain nearer = new Chain(chain.n(), chain.r() - 2);
        Chain further = new Chain(chain.n(), chain.r() + 2);
        double weight = Math.exp(-beta);
        List<Triple> parts = batches.stream()
                .map(batch ->
                        new Triple(batch.sums(nearer, weight), batch.sums(chain, weight), batch.sums(further, weight)))
                .toList();
        Triple whole = parts.stream().reduce(new Triple(Sums.ZERO, Sums.ZERO, Sums.ZERO), (a, b) -> a.plus(b, 1));
        double value = whole.logSlopeOfStiffness();
        double error = error(parts, whole, sampledShare, Triple::logSlopeOfStiffness);
        boolean trusted = isEven(parts, whole, part -> part.further.z())
                && isEven(parts, whole, part -> part.nearer.z())
                && error(parts, whole, sampledShare, Triple::stiffness)
                        < LARGEST_RELATIVE_ERROR_OF_K * Math.abs(whole.stiffness())
                && Double.isFinite(error);
        return trusted ? Optional.of(new Interval(value, value - error, value + error)) : Optional.empty();
    }

    private static boolean isEven(List<Triple> parts, Triple whole, ToDoubleFunction<Triple> weight) {
        double squares = parts.stream().mapToDouble(weight).map(z -> z * z).sum();
        return Math.pow(weight.applyAsDouble(whole), 2) > LEAST_EFFECTIVE_BATCHES * squares;
    }

    /** Half the 95% interval, for a sample drawn without replacement. */
    private static double error(
            List<Triple> parts, Triple whole, double sampledShare, ToDoubleFunction<Triple> quantity) {
        double value = quantity.applyAsDouble(whole);
        double squares = parts.stream()
                .mapToDouble(part -> Math.pow(quantity.applyAsDouble(whole.plus(part, -1)) - value, 2))
                .sum();
        return STUDENT_T * Math.sqrt(squares * (1 - 1.0 / parts.size()) * (1 - sampledShare));
    }
}
