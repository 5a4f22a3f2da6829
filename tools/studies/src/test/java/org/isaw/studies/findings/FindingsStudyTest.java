package org.isaw.studies.findings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import org.isaw.core.closedform.ClosedForms;
import org.isaw.core.files.OutputFolder;
import org.isaw.core.table.Chain;
import org.isaw.core.table.Count;
import org.isaw.core.table.CountTable;
import org.isaw.core.table.Histogram;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FindingsStudyTest {
    private static final Path CHECKOUT = Path.of("../..");
    private static final Evidence EVIDENCE = Evidence.gather(CHECKOUT.resolve("data"), ClosedForms.MAX_SLACK);

    @TempDir
    Path docs;

    private String write(Evidence evidence) throws Exception {
        FindingsStudy.page(evidence, CHECKOUT).writeTo(OutputFolder.prepare(docs));
        return Files.readString(docs.resolve("findings.md"));
    }

    @Test
    void theShippedTablesReproduceThePaperAndThePageIsUpToDate() throws Exception {
        String page = write(EVIDENCE);

        assertThat(page)
                .contains("| 110 | 110 |", "| 746 | 746 |", "| 72 | 72 |", "| 20 | 20 |", "| 39 | 39 |")
                .contains("rational functions | 3 | 3 |", "10 and 13 | 3 | 3 |", "(7, 3) and (9, 3)")
                .doesNotContain("{{", "NaN");
        assertThat(CHECKOUT.resolve("docs/findings.md"))
                .as("run tools/studies/run findings")
                .hasContent(page);
        List<String> figures = Pattern.compile("images/[a-z-]+\\.svg")
                .matcher(page)
                .results()
                .map(link -> link.group())
                .toList();
        assertThat(figures).hasSize(6);
        for (String figure : figures) {
            var svg = DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(docs.resolve(figure).toFile());
            assertThat(svg.getElementsByTagName("g").getLength()).isEqualTo(2);
            assertThat(docs.resolve(figure))
                    .hasSameTextualContentAs(CHECKOUT.resolve("docs").resolve(figure))
                    .content()
                    .doesNotContain("NaN", "Infinity");
        }
    }

    @Test
    void aCountThatDiffersFromThePapersShowsOnThePage() throws Exception {
        Histogram extra = new Histogram(List.of(new Count(1, 2, BigInteger.valueOf(4))));
        CountTable altered = EVIDENCE.shipped().plus(CountTable.of(new Chain(12, 10), extra));

        assertThat(write(new Evidence(altered, EVIDENCE.longest(), EVIDENCE.swept(), EVIDENCE.forms())))
                .contains("| 110 | 109 |", "| 746 | 745 |", "| 72 | 70 |");
    }

    @Test
    void namesATableThatIsMissing() {
        assertThatThrownBy(() -> Evidence.gather(docs, 2)).hasMessageContaining("n1.csv");
    }
}
