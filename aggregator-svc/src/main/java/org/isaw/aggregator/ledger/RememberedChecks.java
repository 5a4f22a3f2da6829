package org.isaw.aggregator.ledger;

import java.util.LinkedHashMap;
import org.isaw.core.table.CountTable;
import org.isaw.core.verify.CheckReport;
import org.isaw.events.requests.RequestLimits;
import org.isaw.events.requests.RequestPlan;
import org.isaw.events.requests.RunRequest;

/**
 * On a starved machine a self-check can outlast its transaction, which is then rolled back. This outlives the ledger,
 * so that the next attempt finds the verdict ready and gets through.
 */
public final class RememberedChecks implements Engines {
    private static final int KEPT = 16;

    private record Checked(String plan, CountTable table) {}

    private final Engines engines;
    private final LinkedHashMap<Checked, CheckReport> reports = new LinkedHashMap<>();

    public RememberedChecks(Engines engines) {
        this.engines = engines;
    }

    @Override
    public RequestPlan plan(RunRequest request, RequestLimits limits) {
        return engines.plan(request, limits);
    }

    @Override
    public synchronized CheckReport check(String plan, CountTable table) {
        CheckReport report = reports.computeIfAbsent(new Checked(plan, table), _ -> engines.check(plan, table));
        if (reports.size() > KEPT) {
            reports.pollFirstEntry();
        }
        return report;
    }
}
