package org.isaw.core.files;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isaw.core.analysis.sampled.Doubt;
import org.isaw.core.analysis.sampled.Measured;
import org.isaw.core.analysis.sampled.Quantity;
import org.isaw.core.analysis.sampled.SampleRow;
import org.isaw.core.analysis.sampled.SampleTable;
import org.isaw.core.files.text.CellText;
import org.isaw.core.files.text.DecimalCells;
import org.isaw.core.files.text.TextRows;
import org.isaw.core.problem.Ends;
import org.isaw.core.problem.Problem;
import org.isaw.core.table.BadInputException;
import org.isaw.core.thermo.Model;
import org.isaw.core.thermo.Stiffness;

/**
 * Reads what {@link SamplesCsv} writes, by the names of its columns, also after a spreadsheet has saved it. No value
 * comes back without its error.
 */
final class SamplesReader {

    /** The column that every samples.csv has, and no other file. */
    private static final Pattern MARK = Pattern.compile("(?i)free[_ ]energy[_ ]over[_ ]t[_ ]se");

    private final List<String> header;
    private final List<String> cells;
    private final char separator;
    private final DecimalCells decimals;

    private SamplesReader(List<String> header, List<String> cells, char separator, DecimalCells decimals) {
        this.header = header;
        this.cells = cells;
        this.separator = separator;
        this.decimals = decimals;
    }

    static boolean isHeader(String line) {
        return MARK.matcher(line).find();
    }

    /** The samples in the order of the file; a run of several lengths puts them under one header. */
    static List<SampleTable> read(String name, List<String> lines) {
        int headerLine = IntStream.range(0, lines.size())
                .filter(i -> isHeader(lines.get(i))
                        && !TextRows.COMMENT.matcher(lines.get(i)).find())
                .findFirst()
                .orElseThrow(() -> new BadInputException(name
                        + (lines.isEmpty() ? " is empty" : " has no header with the column free_energy_over_t_se")));
        String titles = lines.get(headerLine).strip();
        char separator = (char) ",;\t|"
                .chars()
                .filter(mark -> titles.indexOf(mark) >= 0)
                .findFirst()
                .orElse(' ');
        List<String> header = names(List.of(
                separator == ' '
                        ? titles.split("\\s+", -1)
                        : lines.get(headerLine).split("[" + separator + "]", -1)));
        List<TextRows.Row> rows = TextRows.below(name, lines, headerLine + 1, separator, header.size()).stream()
                .filter(row -> !names(row.cells()).equals(header))
                .toList();
        DecimalCells decimals = new DecimalCells(separator);
        rows.forEach(row -> row.cells().forEach(cell -> decimals.learn(CellText.clean(cell), false)));

        Map<SampleTable, List<SampleRow>> samples = new LinkedHashMap<>();
        for (TextRows.Row row : rows) {
            SamplesReader reader = new SamplesReader(header, row.cells(), separator, decimals);
            SampleTable sample = TextRows.onLine(name, row.line(), reader::sample);
            samples.computeIfAbsent(sample, _ -> new ArrayList<>())
                    .add(TextRows.onLine(
                            name, row.line(), () -> reader.row(sample.problem().ends())));
        }
        if (samples.isEmpty()) {
            throw new BadInputException(name + " has no rows");
        }
        List<SampleTable> tables = new ArrayList<>();
        samples.forEach((head, own) -> tables.add(
                new SampleTable(head.problem(), head.n(), head.bendEnergy(), head.seed(), head.units(), own)));
        return tables;
    }

    private static List<String> names(List<String> titles) {
        return titles.stream()
                .map(title -> CellText.clean(title.replace('"', ' '))
                        .toLowerCase(Locale.ROOT)
                        .replace(' ', '_'))
                .toList();
    }

    private SampleTable sample() {
        if (cells.stream().skip(header.size()).anyMatch(cell -> !cell.isBlank())) {
            throw new BadInputException("the row has " + cells.size() + " cells, and the header " + header.size());
        }
        if (!text("method").equals(SamplesCsv.FORMAT)) {
            throw new BadInputException("this version reads only the method " + SamplesCsv.FORMAT);
        }
        return new SampleTable(
                Problem.named(text("lattice"), text("model"), text("ends")),
                count("n"),
                Model.parse(text("bend_energy").replace(',', '.'), Stiffness.PAPER.label())
                        .bendEnergy(),
                whole("seed"),
                count("units"),
                List.of());
    }

    private SampleRow row(Ends ends) {
        Map<Quantity, Measured> values = new EnumMap<>(Quantity.class);
        for (Quantity quantity : Quantity.of(ends)) {
            if (!text(quantity.column()).isEmpty()) {
                double error = number(quantity.column() + SamplesCsv.ERROR);
                if (error < 0) {
                    throw new BadInputException("the error of " + quantity.column() + " is negative");
                }
                values.put(quantity, new Measured(number(quantity.column()), error));
            }
        }
        Optional<Doubt> doubt = Stream.of(Doubt.values())
                .filter(known -> known.id().equals(text("why_not")))
                .findAny();
        if (!text("reliable").equalsIgnoreCase(Boolean.toString(doubt.isEmpty()))) {
            throw new BadInputException("reliable must be true, or false with a known reason in why_not");
        }
        return ends == Ends.AXIS
                ? new SampleRow(
                        count("r"), number("beta"), Stiffness.parse(text("stiffness")), count("step"), values, doubt)
                : new SampleRow(0, number("beta"), Stiffness.PAPER, 0, values, doubt);
    }

    private String text(String column) {
        int index = header.indexOf(column);
        if (index < 0 || index != header.lastIndexOf(column)) {
            throw new BadInputException("the header must name the column " + column + " once");
        }
        String cell = index < cells.size() ? CellText.withoutTextMark(CellText.clean(cells.get(index))) : "";
        return CellText.isAbsent(cell) ? "" : cell;
    }

    private double number(String column) {
        double number = decimals.read(column, text(column));
        if (!Double.isFinite(number)) {
            throw CellText.refusal(column, text(column), "is too large");
        }
        return number;
    }

    private long whole(String column) {
        boolean negative = text(column).startsWith("-");
        BigInteger size = CellText.wholeNumber(column, text(column).substring(negative ? 1 : 0), separator);
        BigInteger whole = negative ? size.negate() : size;
        if (whole.bitLength() >= Long.SIZE) {
            throw new BadInputException(column + " is out of range");
        }
        return whole.longValue();
    }

    private int count(String column) {
        long count = whole(column);
        if (count < 0 || count > Integer.MAX_VALUE) {
            throw new BadInputException(column + " is out of range");
        }
        return (int) count;
    }
}
