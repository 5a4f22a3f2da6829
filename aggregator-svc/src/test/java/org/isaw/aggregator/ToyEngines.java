package org.isaw.aggregator;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.isaw.aggregator.ledger.Engines;
import org.isaw.core.plan.WorkPlan;
import org.isaw.core.table.Chain;
import org.isaw.core.table.CountTable;
import org.isaw.core.verify.CheckReport;
import org.isaw.events.requests.RequestLimits;
import org.isaw.events.requests.RequestPlan;
import org.isaw.events.requests.RunRequest;

/** Plans each length as a {@link ToyPlan}, and passes every table, so that no check hides a fault of the ledger. */
public final class ToyEngines implements Engines {
    @Override
    public RequestPlan plan(RunRequest request, RequestLimits limits) {
        List<WorkPlan> plans = IntStream.rangeClosed(
                        request.n().first(), request.n().last())
                .<WorkPlan>mapToObj(ToyPlan::of)
                .toList();
        List<Chain> chains =
                plans.stream().flatMap(plan -> plan.chains().stream()).toList();
        return new RequestPlan(chains, chains, plans);
    }

    @Override
    public CheckReport check(String plan, CountTable table) {
        return new CheckReport(List.of(), table.chains(), Optional.empty());
    }
}
