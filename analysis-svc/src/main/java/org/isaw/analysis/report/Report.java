package org.isaw.analysis.report;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import org.isaw.analysis.dashboard.Assets;
import org.isaw.analysis.figures.Catalogue;
import org.isaw.analysis.figures.ChainDetail;
import org.isaw.analysis.figures.Overview;
import org.isaw.analysis.figures.QuickClosedForms;
import org.isaw.analysis.results.ResultEvents;
import org.isaw.core.table.BadInputException;
import org.isaw.core.table.Chain;
import org.isaw.core.table.CountTable;
import org.isaw.core.thermo.Model;
import org.isaw.events.codec.EventCodec;
import org.isaw.events.results.ChainResult;
import org.isaw.events.results.ClosedFormResult;

/** Makes report.html: the dashboard's figures, the tables, the conventions and how to cite, in one file. */
public final class Report {
    private static final Pattern SLOT = Pattern.compile("\\{\\{([a-z]+)}}");

    private record Data(Overview overview, List<ChainDetail> chains, boolean hasBends) {}

    private Report() {}

    /** The report on the {@code wanted} chains. The title may be any text. */
    public static String html(String title, CountTable counts, List<Chain> wanted, Model model) {
        Catalogue catalogue = new Catalogue();
        List<ChainDetail> chains = wanted.stream()
                .sorted()
                .distinct()
                .map(chain -> catalogue.chain(counts, chain, model))
                .toList();
        List<ChainResult> results = chains.stream().map(ChainDetail::result).toList();
        Overview overview = new Overview(
                results.stream().map(ResultEvents::point).toList(), closedForms(catalogue, counts, results, model));
        boolean hasBends = results.stream().allMatch(result -> result.freePathSaw() != null);
        Map<String, String> slots = Map.of(
                "title",
                escape(title),
                "version",
                Assets.version(),
                "model",
                escape(model.describe()),
                "style",
                Assets.text("explorer.css") + Assets.text("report.css"),
                "summary",
                ReportTables.summary(results),
                "fractions",
                ReportTables.fractions(results),
                "contacts",
                ReportTables.contacts(counts),
                "data",
                packed(new Data(overview, chains, hasBends)),
                "scripts",
                InlineScripts.of("report.js"));
        // One pass, so that a title that looks like a slot stays text.
        return SLOT.matcher(Assets.text("report-template.html"))
                .replaceAll(slot -> Matcher.quoteReplacement(requireNonNull(slots.get(slot.group(1)))));
    }

    /** A lone chain of a slack gets no line drawn through it, which spares a report on one length the sweeps. */
    private static List<ClosedFormResult> closedForms(
            Catalogue catalogue, CountTable counts, List<ChainResult> results, Model model) {
        Map<Integer, ClosedFormResult> forms = new TreeMap<>();
        try {
            catalogue.closedForms(counts, model).forEach(form -> forms.put(form.slack(), form));
        } catch (BadInputException _) {
            // A user's file may hold counts that follow no polynomial, and still gets its report.
        }
        QuickClosedForms quick = new QuickClosedForms();
        for (int slack : QuickClosedForms.SLACKS) {
            long drawn = results.stream()
                    .filter(result -> result.n() - result.r() == slack && result.tuInfinityDecimal() != null)
                    .count();
            if (drawn > 1 && model.equals(Model.PAPER)) {
                forms.computeIfAbsent(slack, quick::of);
            }
        }
        return List.copyOf(forms.values());
    }

    private static String packed(Data data) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream gzip = new GZIPOutputStream(bytes)) {
            gzip.write(EventCodec.encode(data));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Base64.getEncoder().encodeToString(bytes.toByteArray());
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
