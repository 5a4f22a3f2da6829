package org.isaw.studies.findings;

import java.io.IOException;
import java.nio.file.Path;
import org.isaw.core.closedform.ClosedForms;
import org.isaw.core.files.OutputFolder;
import org.isaw.core.table.BadInputException;

/** Rewrites docs/findings.md and its figures. Run it from the root of the checkout. */
public final class FindingsStudy {
    private FindingsStudy() {}

    public static void main(String[] args) throws IOException {
        try {
            Path root = Path.of("");
            page(Evidence.gather(root.resolve("data"), ClosedForms.MAX_SLACK), root)
                    .writeTo(OutputFolder.prepare(root.resolve("docs")));
            System.err.println("findings: wrote docs/findings.md and its figures");
        } catch (BadInputException e) {
            System.err.println("findings: " + e.getMessage());
            System.exit(2);
        }
    }

    static Page page(Evidence evidence, Path root) throws IOException {
        Path data = root.resolve("data");
        Page page = new Page();
        page.put("longest", evidence.longest());
        page.put("slackest", evidence.forms().getLast().slack());
        new Reproduction(evidence, new Paper(root)).addTo(page);
        new Collapse(evidence).addTo(page);
        new TautLimits(evidence).addTo(page);
        new SignMap(evidence).addTo(page);
        new Bending(evidence).addTo(page);
        new LongChains(evidence, data).addTo(page);
        Growth.addTo(page, data);
        new OtherProblems(data).addTo(page);
        return page;
    }
}
