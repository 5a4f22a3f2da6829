package org.isaw.core.files.moduli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.isaw.core.files.moduli.ModuliColumn.Role;
import org.isaw.core.files.text.CellText;
import org.isaw.core.files.text.TextRows;
import org.isaw.core.table.BadInputException;

/**
 * The titles of a file of moduli.
 *
 * @param line the last line of the header, counted from 1; it may be a row of units
 */
record ModuliHeader(int line, char separator, List<String> titles, List<ModuliColumn> columns) {
    private static final int LINES_ABOVE_HEADER = 1000;
    private static final int LONGEST_HEADER = 5000;
    private static final Pattern NUMBER =
            Pattern.compile("[-+\u2212]?[.,]?\\d[\\d., ]*([eE][-+]?\\d+)? ?([\u00B0\u00BA\u2103\u00B1+KCF].*)?");
    private static final Pattern BLANKS_BETWEEN_TITLES = Pattern.compile("\\s+(?![\\s(\\[/])(?<!/\\s)");

    /** A modulus, with the temperature and the errors that go with it. */
    record Series(ModuliColumn temperature, ModuliColumn modulus, Optional<ModuliColumn> error) {}

    /** The last line above the numbers that names a temperature and a modulus, since a title may name them too. */
    static Optional<ModuliHeader> find(List<String> lines) {
        Optional<ModuliHeader> found = Optional.empty();
        boolean onlyComments = true;
        for (int i = 0; i < Math.min(lines.size(), LINES_ABOVE_HEADER); i++) {
            String line = lines.get(i);
            boolean comment = TextRows.COMMENT.matcher(line).find();
            if (line.length() > LONGEST_HEADER) {
                continue;
            }
            Optional<ModuliHeader> here =
                    guess(i + 1, TextRows.COMMENT.matcher(line).replaceFirst(""));
            // NumPy writes the header as a comment, so one serves where there is no other.
            if (here.isPresent() && (!comment || onlyComments)) {
                onlyComments = comment;
                found = here;
            } else if (found.isPresent() && !comment) {
                List<String> cells = cells(line, found.get().separator);
                if (cells.stream()
                                .filter(cell -> NUMBER.matcher(cell).matches())
                                .count()
                        >= 2) {
                    break;
                }
                found = Optional.of(found.get().withUnits(i + 1, cells));
            }
        }
        return found;
    }

    private static Optional<ModuliHeader> guess(int line, String text) {
        // Every title of a temperature has a t, so rows of numbers need no closer look.
        if (text.indexOf('t') < 0 && text.indexOf('T') < 0) {
            return Optional.empty();
        }
        return ";\t|, "
                .chars()
                .mapToObj(separator -> of(line, (char) separator, cells(text, (char) separator)))
                .filter(header -> !header.with(Role.TEMPERATURE).isEmpty()
                        && !header.with(Role.MODULUS).isEmpty())
                .findFirst();
    }

    private static ModuliHeader of(int line, char separator, List<String> titles) {
        return new ModuliHeader(
                line,
                separator,
                titles,
                IntStream.range(0, titles.size())
                        .mapToObj(i -> ModuliColumn.of(i, titles.get(i)))
                        .toList());
    }

    private static List<String> cells(String line, char separator) {
        String outsideQuotes = "(?=(?:[^\"]*+\"[^\"]*+\")*+[^\"]*+$)";
        // The loss modulus is written G", and then the quotation marks do not pair up.
        long quotes = line.chars().filter(c -> c == '"').count();
        String guard = quotes > 0 && quotes % 2 == 0 ? outsideQuotes : "";
        String between = separator == ' ' ? BLANKS_BETWEEN_TITLES.pattern() : "[" + separator + "]";
        return Arrays.stream((separator == ' ' ? line.strip() : line).split(between + guard, -1))
                .map(cell -> CellText.clean(cell).replaceAll("^\"(.*)\"$", "$1").replace("\"\"", "\""))
                .toList();
    }

    /** Rheometers and Origin put the units in a row of their own. */
    private ModuliHeader withUnits(int unitsLine, List<String> cells) {
        boolean units = cells.stream().noneMatch(cell -> NUMBER.matcher(cell).matches())
                && with(Role.TEMPERATURE).stream()
                        .anyMatch(column -> column.index() < cells.size()
                                && cells.get(column.index()).length() < 12
                                && !ModuliColumn.degrees(cells.get(column.index()))
                                        .isEmpty());
        if (!units) {
            return this;
        }
        List<ModuliColumn> named = IntStream.range(0, titles.size())
                .mapToObj(i -> columns.get(i).role() == Role.SAMPLE || i >= cells.size()
                        ? columns.get(i)
                        : ModuliColumn.of(i, titles.get(i) + " " + cells.get(i)))
                .toList();
        return new ModuliHeader(unitsLine, separator, titles, named);
    }

    List<ModuliColumn> with(Role role) {
        return columns.stream().filter(column -> column.role() == role).toList();
    }

    /** Each modulus takes the nearest temperature on its left, and the first error before the next modulus. */
    List<Series> series() {
        List<ModuliColumn> moduli = with(Role.MODULUS);
        List<ModuliColumn> withUnit = with(Role.TEMPERATURE).stream()
                .filter(column -> !column.unit().isEmpty())
                .toList();
        List<ModuliColumn> temperatures = withUnit.isEmpty() ? with(Role.TEMPERATURE) : withUnit;
        if (temperatures.isEmpty() || moduli.isEmpty()) {
            throw new BadInputException("the header needs a temperature and a modulus, and their units say otherwise");
        }
        List<Series> series = new ArrayList<>();
        for (int i = 0; i < moduli.size(); i++) {
            ModuliColumn modulus = moduli.get(i);
            int from = moduli.size() == 1 ? -1 : modulus.index();
            int to = i + 1 < moduli.size() ? moduli.get(i + 1).index() : columns.size();
            List<ModuliColumn> errors = with(Role.ERROR).stream()
                    .filter(column -> column.index() > from && column.index() < to)
                    .toList();
            if (errors.size() > 1) {
                throw new BadInputException(
                        "both " + CellText.quoted(errors.getFirst().title()) + " and "
                                + CellText.quoted(errors.get(1).title()) + " could be the error of "
                                + CellText.quoted(modulus.title()) + ": keep one error, right after each modulus");
            }
            ModuliColumn temperature = temperatures.stream()
                    .filter(column -> column.index() < modulus.index())
                    .max(Comparator.comparingInt(ModuliColumn::index))
                    .orElse(temperatures.getFirst());
            series.add(new Series(temperature, modulus, errors.stream().findFirst()));
        }
        return series;
    }
}
