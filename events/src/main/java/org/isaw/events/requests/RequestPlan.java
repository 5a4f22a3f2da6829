package org.isaw.events.requests;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.isaw.core.closedform.ClosedForms;
import org.isaw.core.plan.IntRange;
import org.isaw.core.plan.WorkPlan;
import org.isaw.core.planner.Planner;
import org.isaw.core.table.BadInputException;
import org.isaw.core.table.Chain;

/**
 * What a request takes. HTTP, the commands and the aggregator all ask this, so they refuse alike.
 *
 * @param chains where results are wanted
 * @param counted those and the other chains that their results need
 * @param plans together they cover {@code counted}
 */
public record RequestPlan(List<Chain> chains, List<Chain> counted, List<WorkPlan> plans) {
    /** A status lists the chains twice, and must fit in a record. */
    private static final int MOST_CHAINS = 10_000;

    /** Plans at once, or throws {@link BadInputException} with the reason. */
    public static RequestPlan of(RunRequest request, RequestLimits limits) {
        Integer slack = request.slack();
        List<Chain> chains;
        List<Chain> counted;
        if (slack != null) {
            counted = ClosedForms.chainsNeeded(slack);
            chains = counted.stream().filter(chain -> chain.slack() == slack).toList();
        } else {
            IntRange n = requireNonNull(request.n());
            if (n.size() > limits.lengths()) {
                throw new BadInputException("n = " + n + " spans " + n.size() + " lengths, and the limit is "
                        + limits.lengths() + " (isaw.limits.lengths)");
            }
            chains = Planner.chains(n, request.r());
            counted = Planner.withNeighbours(chains);
        }
        RequestPlan plan = new RequestPlan(chains, counted, Planner.plan(counted, request.engine()));
        if (counted.size() > MOST_CHAINS) {
            throw new BadInputException(
                    "the request needs " + counted.size() + " chains, and one run can hold " + MOST_CHAINS);
        }
        double hours = plan.coreSeconds() / 3600;
        if (hours > limits.coreHours()) {
            throw new BadInputException("the request would cost about " + rounded(hours)
                    + " core-hours, and the limit is " + rounded(limits.coreHours()) + " (isaw.limits.core-hours)");
        }
        return plan;
    }

    private static String rounded(double hours) {
        return new BigDecimal(hours, new MathContext(3)).stripTrailingZeros().toPlainString();
    }

    public long units() {
        return plans.stream().mapToLong(WorkPlan::units).sum();
    }

    public double coreSeconds() {
        return plans.stream().mapToDouble(WorkPlan::coreSeconds).sum();
    }
}
