package org.isaw.core.files.moduli;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.isaw.core.analysis.fit.GelSample;
import org.isaw.core.files.moduli.ModuliColumn.Role;
import org.isaw.core.files.text.CellText;
import org.isaw.core.files.text.DecimalCells;
import org.isaw.core.files.text.TextDecoder;
import org.isaw.core.files.text.TextRows;
import org.isaw.core.table.BadInputException;
import org.jspecify.annotations.Nullable;

/** Reads a gel's modulus against temperature, as tolerantly as counts files are read. */
public final class ModuliReader {
    /**
     * What the file may leave unsaid.
     *
     * @param temperatureUnit K or C
     * @param sampleColumn the title of a column that tells the samples apart
     */
    public record Hints(
            @Nullable String temperatureUnit, @Nullable String sampleColumn) {
        public static final Hints NONE = new Hints(null, null);
    }

    /** The samples in the order of the file, and a line on each thing in it that was not used. */
    public record Moduli(List<GelSample> samples, List<String> notes) {}

    private ModuliReader() {}

    /** {@code name} is for the messages. A {@link BadInputException} gives the line of whatever is refused. */
    public static Moduli read(String name, byte[] content, Hints hints) {
        List<String> lines = TextDecoder.lines(name, content);
        ModuliHeader header = ModuliHeader.find(lines)
                .orElseThrow(() -> new BadInputException(name
                        + (lines.isEmpty()
                                ? " is empty"
                                : " has no header line such as: temperature (K),modulus (kPa)")));
        List<ModuliHeader.Series> series = TextRows.onLine(name, header.line(), header::series);
        Optional<ModuliColumn> by = TextRows.onLine(name, header.line(), () -> sampleColumn(header, hints));
        List<TextRows.Row> rows = dataRows(name, lines, header);
        DecimalCells numbers = new DecimalCells(header.separator());
        List<ReadingCells> readers = series.stream()
                .map(each -> TextRows.onLine(
                        name, header.line(), () -> new ReadingCells(each, hints.temperatureUnit(), numbers)))
                .toList();
        rows.forEach(row -> readers.forEach(reader -> reader.learn(row)));

        List<GelSample> samples = new ArrayList<>();
        List<String> notes = new ArrayList<>(unusedColumns(header, series, by));
        for (ReadingCells reader : readers) {
            String title = readers.size() == 1 ? "" : reader.title(series);
            group(rows, by)
                    .forEach((sample, own) -> reader.sample(name, (sample + " " + title).strip(), own)
                            .ifPresent(samples::add));
            long blank = rows.stream().filter(reader::lacksModulus).count();
            if (blank > 0 && readers.size() == 1) {
                notes.add("rows with no modulus are left out: " + blank + " in " + name);
            }
        }
        if (samples.isEmpty()) {
            throw new BadInputException(
                    name + " has a header but no measurements; a row that starts with # is a comment");
        }
        return new Moduli(List.copyOf(samples), List.copyOf(notes));
    }

    private static List<TextRows.Row> dataRows(String name, List<String> lines, ModuliHeader header) {
        int columns = header.titles().size();
        List<TextRows.Row> rows = new ArrayList<>();
        for (TextRows.Row row : TextRows.below(name, lines, header.line(), header.separator(), columns)) {
            List<String> cells = row.cells().stream().map(CellText::clean).toList();
            if (cells.stream().skip(columns).anyMatch(cell -> !cell.isEmpty())) {
                throw TextRows.at(name, row.line(), new BadInputException("the row has more cells than the header"));
            }
            if (!cells.equals(header.titles())) {
                rows.add(row);
            }
        }
        return rows;
    }

    private static Optional<ModuliColumn> sampleColumn(ModuliHeader header, Hints hints) {
        String wanted = hints.sampleColumn();
        if (wanted == null) {
            return header.with(Role.SAMPLE).stream().findFirst();
        }
        return Optional.of(header.columns().stream()
                .filter(column -> header.titles().get(column.index()).equalsIgnoreCase(wanted.strip()))
                .findFirst()
                .orElseThrow(() -> CellText.refusal("the column", wanted, "is not in the header")));
    }

    /** A name that is left empty goes on from above, as under merged cells. */
    private static Map<String, List<TextRows.Row>> group(List<TextRows.Row> rows, Optional<ModuliColumn> by) {
        Map<String, List<TextRows.Row>> groups = new LinkedHashMap<>();
        String sample = "";
        for (TextRows.Row row : rows) {
            sample = by.map(column -> Normalizer.normalize(row.cell(column.index()), Normalizer.Form.NFC))
                    .filter(cell -> !cell.isEmpty())
                    .orElse(sample);
            groups.computeIfAbsent(sample, _ -> new ArrayList<>()).add(row);
        }
        return groups;
    }

    private static List<String> unusedColumns(
            ModuliHeader header, List<ModuliHeader.Series> series, Optional<ModuliColumn> by) {
        List<ModuliColumn> unused = new ArrayList<>(header.columns());
        by.ifPresent(unused::remove);
        for (ModuliHeader.Series each : series) {
            unused.removeAll(
                    List.of(each.temperature(), each.modulus(), each.error().orElse(each.modulus())));
        }
        String titles = unused.stream()
                .filter(column -> !column.title().isEmpty())
                .map(column -> CellText.quoted(column.title()))
                .collect(Collectors.joining(", "));
        return titles.isEmpty() ? List.of() : List.of("these columns are not used: " + titles);
    }
}
