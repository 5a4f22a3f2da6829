package org.isaw.aggregator.ledger;

import org.isaw.core.planner.Planner;
import org.isaw.core.table.BadInputException;
import org.isaw.core.table.CountTable;
import org.isaw.core.verify.CheckReport;
import org.isaw.core.verify.SelfCheck;
import org.isaw.events.requests.RequestLimits;
import org.isaw.events.requests.RequestPlan;
import org.isaw.events.requests.RunRequest;

/** All that the ledger knows of counting. A simulation puts plans of its own here. */
public interface Engines {
    Engines REAL = new Engines() {
        @Override
        public RequestPlan plan(RunRequest request, RequestLimits limits) {
            return RequestPlan.of(request, limits);
        }

        @Override
        public CheckReport check(String plan, CountTable table) {
            return SelfCheck.check(Planner.parse(plan), table);
        }
    };

    /** Throws {@link BadInputException} to refuse. */
    RequestPlan plan(RunRequest request, RequestLimits limits);

    /** Throws {@link BadInputException} if the plan is of another version. */
    CheckReport check(String plan, CountTable table);
}
