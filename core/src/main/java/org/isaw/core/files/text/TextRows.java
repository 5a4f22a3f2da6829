package org.isaw.core.files.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.isaw.core.table.BadInputException;

/** Cuts the lines below a header into cells, leaving out comments, blank rows and the row names that R writes. */
public final class TextRows {
    // A row that starts with a spreadsheet's #N/A, #REF! or #### is damaged, and must not vanish as a comment.
    private static final String ERROR_CELL =
            "#\\W?[#\\p{Lu}][#\\p{Lu}/0.]*[!?]?\"?[,;\t|]\\s*\"?[\\w-]*[,;\t|]?\\s*\"?\\d";
    public static final Pattern COMMENT = Pattern.compile("^\\s*+\"?+\\s*+(?!" + ERROR_CELL + ")(#|%|//|```)");

    /** The cells of a row, and its line, counted from 1. */
    public record Row(int line, List<String> cells) {
        public String cell(int column) {
            return column < cells.size() ? CellText.clean(cells.get(column)) : "";
        }
    }

    private TextRows() {}

    /** A space as the separator stands for any run of blanks. */
    public static List<Row> below(String name, List<String> lines, int headerLine, char separator, int columns) {
        boolean blanks = separator == ' ';
        String text = lines.stream()
                .skip(headerLine)
                .map(row ->
                        COMMENT.matcher(row).find() ? "" : blanks ? row.strip().replaceAll("\\s+", "\t") : row)
                .collect(Collectors.joining("\n", "", "\n"));
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(blanks ? '\t' : separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .get();
        List<Row> rows = new ArrayList<>();
        int line = headerLine + 1;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord row : parser) {
                if (!row.stream().allMatch(cell -> CellText.clean(cell).isEmpty())) {
                    rows.add(new Row(line, row.toList()));
                }
                line = headerLine + 1 + (int) parser.getCurrentLineNumber();
            }
        } catch (IOException | UncheckedIOException e) {
            throw at(name, line, new BadInputException("a quotation mark is out of place, or never closed"));
        }
        return hasRowNames(rows, columns)
                ? rows.stream()
                        .map(row -> new Row(row.line, row.cells.subList(1, row.cells.size())))
                        .toList()
                : rows;
    }

    /**
     * R's write.table starts each row with a name of its own, which the header lacks. A number cut in two at its
     * thousands mark also makes a cell too many, but leaves three digits in the last.
     */
    private static boolean hasRowNames(List<Row> rows, int columns) {
        return rows.stream()
                        .allMatch(row -> row.cells.size() == columns + 1
                                && !CellText.clean(row.cells.getLast()).isEmpty())
                && rows.stream().map(row -> row.cells.getFirst()).distinct().count() == rows.size()
                && !rows.stream().allMatch(row -> row.cells.getLast().matches("\\d{3}"));
    }

    /** Reads something, and puts the file and the line before any refusal. */
    public static <T> T onLine(String name, int line, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (BadInputException e) {
            throw at(name, line, e);
        }
    }

    public static BadInputException at(String name, int line, BadInputException fault) {
        return new BadInputException(name + ", line " + line + ": " + fault.getMessage());
    }
}
