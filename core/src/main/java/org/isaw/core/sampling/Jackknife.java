package org.isaw.core.sampling;

import java.util.List;
import java.util.Optional;
import org.isaw.core.sampling.Tally.Sums;
import org.isaw.core.table.Chain;

/** Estimates d ln(k/T) / d beta, which is -T_U^inf at beta = 0 and k_U/k over beta elsewhere, by leaving out batches. */
final class Jackknife {
    static final int BATCHES = 32;
    private static final double STUDENT_T = 2.04;
    private static final double LEAST_EVENNESS = 16;

    private Jackknife() {}

    /** Z and Z' at r - 2, r and r + 2. */
    private record Triple(Sums nearer, Sums middle, Sums further) {
        Triple plus(Triple other, double times) {
            return new Triple(
                    nearer.plus(other.nearer, times),
                    middle.plus(other.middle, times),
                    further.plus(other.further, times));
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
        double squares =
                parts.stream().mapToDouble(p -> p.further.z() * p.further.z()).sum();
        double value = whole.logSlopeOfStiffness();
        double variance = 0;
        for (Triple part : parts) {
            variance += Math.pow(whole.plus(part, -1).logSlopeOfStiffness() - value, 2);
        }
        double error = STUDENT_T * Math.sqrt(variance * (1 - 1.0 / parts.size()) * (1 - sampledShare));
        boolean even = whole.further.z() * whole.further.z() > LEAST_EVENNESS * squares;
        return even && Double.isFinite(error)
                ? Optional.of(new Interval(value, value - error, value + error))
                : Optional.empty();
    }
}
