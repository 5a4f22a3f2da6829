package org.isaw.analysis.figures;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.util.List;
import org.isaw.analysis.results.ClosedFormEvents;
import org.isaw.analysis.results.ResultEvents;
import org.isaw.core.closedform.ClosedForms;
import org.isaw.core.table.Chain;
import org.isaw.core.table.CountTable;
import org.isaw.core.thermo.Model;
import org.isaw.events.results.ChainPoint;
import org.isaw.events.results.ChainResult;
import org.isaw.events.results.ClosedFormResult;

/** Analyses any counts under any model. Answers are kept under the counts they came from, so none can go stale. */
public final class Catalogue {
    private static final int POINTS_KEPT = 10_000;
    private static final int CURVES_KEPT = 200;
    private static final int CLOSED_FORMS_KEPT = 16;

    private record ChainQuestion(CountTable counts, Chain chain, Model model) {
        static ChainQuestion of(CountTable all, Chain chain, Model model) {
            List<Chain> needed = chain.hasStiffness()
                    ? List.of(new Chain(chain.n(), chain.r() - 2), chain, new Chain(chain.n(), chain.r() + 2))
                    : List.of(chain);
            return new ChainQuestion(all.only(needed), chain, model);
        }
    }

    private record SlackQuestion(CountTable counts, int slack) {}

    private final LoadingCache<ChainQuestion, ChainPoint> points = Caffeine.newBuilder()
            .maximumSize(POINTS_KEPT)
            .build(asked -> ResultEvents.point(asked.counts(), asked.chain(), asked.model()));
    private final LoadingCache<ChainQuestion, ChainResult> results = Caffeine.newBuilder()
            .maximumSize(CURVES_KEPT)
            .build(asked -> ResultEvents.result(asked.counts(), asked.chain(), asked.model()));
    private final LoadingCache<SlackQuestion, ClosedFormResult> closedForms = Caffeine.newBuilder()
            .maximumSize(CLOSED_FORMS_KEPT)
            .build(asked -> ClosedFormEvents.derive(asked.slack(), asked.counts()));

    public Overview overview(CountTable counts, Model model) {
        List<ChainPoint> all = counts.chains().stream()
                .map(chain -> points.get(ChainQuestion.of(counts, chain, model)))
                .toList();
        return new Overview(all, closedForms(counts, model));
    }

    public ChainDetail chain(CountTable counts, Chain chain, Model model) {
        return new ChainDetail(
                results.get(ChainQuestion.of(counts, chain, model)),
                counts.row(chain).counts());
    }

    public List<ClosedFormResult> closedForms(CountTable counts, Model model) {
        return ClosedFormEvents.derivable(model.equals(Model.PAPER) ? counts : CountTable.EMPTY).stream()
                .map(slack -> closedForms.get(new SlackQuestion(counts.only(ClosedForms.chainsNeeded(slack)), slack)))
                .toList();
    }
}
