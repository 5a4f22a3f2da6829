package org.isaw.analysis.figures;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.isaw.analysis.results.ClosedFormEvents;
import org.isaw.core.closedform.ClosedForms;
import org.isaw.core.plan.Engine;
import org.isaw.core.plan.LocalRunner;
import org.isaw.core.planner.Planner;
import org.isaw.core.table.CountTable;
import org.isaw.events.results.ClosedFormResult;

/** The closed forms that are cheap enough to sweep for a figure, so that it has them with no run of their own. */
public final class QuickClosedForms {
    public static final List<Integer> SLACKS = List.of(2, 4, 6);

    private final Map<Integer, ClosedFormResult> forms = new ConcurrentHashMap<>();

    public ClosedFormResult of(int slack) {
        if (!SLACKS.contains(slack)) {
            throw new IllegalArgumentException("slack " + slack + " needs a run");
        }
        return forms.computeIfAbsent(slack, QuickClosedForms::sweep);
    }

    private static ClosedFormResult sweep(int slack) {
        CountTable counts = Planner.plan(ClosedForms.chainsNeeded(slack), Engine.SWEEP).stream()
                .map(LocalRunner::run)
                .reduce(CountTable.EMPTY, CountTable::plus);
        return ClosedFormEvents.derive(slack, counts);
    }
}
