package org.isaw.core.verify;

import java.util.List;
import java.util.Set;
import org.isaw.core.plan.Engine;
import org.isaw.core.plan.WorkPlan;
import org.isaw.core.table.Chain;
import org.isaw.core.table.CountTable;

/** Checks a finished table, in a second or so, by methods other than the one that counted it. */
public final class SelfCheck {
    private static final int USUAL_SLACK = 10;
    private static final int DEEP_SLACK = 12;
    /** A count that took longer than this is worth the deep sweep's second. */
    private static final double DEEP_FROM_SECONDS = 30;

    private SelfCheck() {}

    public static CheckReport check(WorkPlan plan, CountTable table) {
        Set<Chain> planned = Set.copyOf(plan.chains());
        for (Chain chain : plan.chains()) {
            if (!table.has(chain)) {
                return CheckReport.failed(WrongCell.ofRow(chain, "the table lacks this row"));
            }
        }
        for (Chain chain : table.chains()) {
            if (!planned.contains(chain)) {
                return CheckReport.failed(WrongCell.ofRow(chain, "the table has this row, which was not planned"));
            }
        }
        return Check.runAll(checksFor(plan), table, true);
    }

    /** The slack up to which a table from the join is compared with the sweep. */
    public static int slackFor(WorkPlan plan) {
        return plan.coreSeconds() > DEEP_FROM_SECONDS ? DEEP_SLACK : USUAL_SLACK;
    }

    private static List<Check> checksFor(WorkPlan plan) {
        if (plan.engine() == Engine.SWEEP) {
            return List.of(
                    new JoinCheck(),
                    new SweepCheck(USUAL_SLACK, false, _ -> {}),
                    new SymmetryCheck(),
                    new PolygonCheck());
        }
        int slack = slackFor(plan);
        return List.of(
                new SweepCheck(slack, true, _ -> {}),
                new FewBendsCheck(slack),
                new SymmetryCheck(),
                new PolygonCheck());
    }
}
