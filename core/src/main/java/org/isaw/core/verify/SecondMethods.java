package org.isaw.core.verify;

import java.util.List;
import java.util.Optional;
import org.isaw.core.engines.sweep.SweepRules;
import org.isaw.core.plan.Engine;
import org.isaw.core.plan.Method;
import org.isaw.core.plan.SecondMethod;
import org.isaw.core.plan.TableWork;
import org.isaw.core.problem.Problem;
import org.isaw.core.verify.recount.RowId;

/** Chooses how the table of some work is checked: by methods other than its own, each for a small share of its cost. */
public final class SecondMethods {
    private static final double SHARE_OF_COUNT = 0.05;
    /** The self-avoiding walks come from the same engine at the same length, and so need more. */
    private static final double SHARE_FOR_SELF_AVOIDING = 0.3;
    /** What a method may take however small the count. */
    private static final double LEAST_SECONDS = 0.1;
    /** The plain counters gain next to nothing from more time, and their units cannot be cut. */
    private static final double MOST_PLAIN_SECONDS = 5;
    /** A check must not need a larger machine than the count. */
    private static final long MOST_SWEEP_BYTES = 100 << 20;

    private SecondMethods() {}

    public static SecondMethod of(TableWork work) {
        return forTable(work);
    }

    static TableRecount forTable(TableWork work) {
        List<RowId> rows = work.method() == Method.SAMPLE
                ? List.of()
                : work.answers().stream()
                        .flatMap(answer -> RowId.ofAnswer(work.problem(), answer).stream())
                        .toList();
        CheckList checks = new CheckList(rows, true);
        if (!rows.isEmpty()) {
            choose(work, checks);
        }
        return new TableRecount(work, checks, checks.work());
    }

    static int slackFor(SweepRules rules, TableWork work) {
        return rules.deepestWithin(seconds(work, SHARE_OF_COUNT), MOST_SWEEP_BYTES);
    }

    private static double seconds(TableWork work, double share) {
        return Math.max(LEAST_SECONDS, share * work.coreSeconds());
    }

    private static void choose(TableWork work, CheckList checks) {
        Problem problem = work.problem();
        double seconds = seconds(work, SHARE_OF_COUNT);
        double plainSeconds = Math.min(MOST_PLAIN_SECONDS, seconds);
        Optional<SweepRules> sweep = SweepCheck.rulesFor(problem);
        if (work.engine() == Engine.SWEEP) {
            SweepRules rules = sweep.orElseThrow();
            checks.add(PiecesCheck.of(checks.rows(), rules, PiecesCheck.usualSlack(rules)));
            checks.add(JoinCheck.of(problem, checks.unconfirmed(), seconds));
            checks.add(SweepCheck.again(checks.unconfirmed(), rules, slackFor(rules, work)));
        } else {
            sweep.ifPresent(rules -> checks.add(SweepCheck.of(checks.rows(), rules, slackFor(rules, work), _ -> {})));
            checks.add(
                    work.engine() == Engine.DFS
                            ? JoinCheck.of(problem, checks.unconfirmed(), seconds)
                            : DepthFirstCheck.of(checks.unconfirmed(), plainSeconds));
            checks.add(FewBendsCheck.of(checks.unconfirmed(), plainSeconds));
        }
        checks.add(DombJoyceChecks.randomWalks(problem, checks.rows(), MOST_PLAIN_SECONDS));
        checks.add(DombJoyceChecks.selfAvoiding(problem, checks.rows(), seconds(work, SHARE_FOR_SELF_AVOIDING)));
        checks.add(SeriesCheck.of(problem));
        checks.add(List.of(new SymmetryCheck(problem), new PolygonCheck()));
    }
}
