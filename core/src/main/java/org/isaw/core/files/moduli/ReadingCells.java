package org.isaw.core.files.moduli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isaw.core.analysis.fit.GelSample;
import org.isaw.core.analysis.fit.GelSample.Reading;
import org.isaw.core.files.text.CellText;
import org.isaw.core.files.text.DecimalCells;
import org.isaw.core.files.text.TextRows;
import org.isaw.core.table.BadInputException;
import org.jspecify.annotations.Nullable;

/** Reads the temperature, the modulus and the error of one series from the rows of a file. */
final class ReadingCells {
    private static final double ZERO_CELSIUS = 273.15;
    private static final Pattern PLUS_MINUS = Pattern.compile("\u00B1|\\+/?-");
    private static final Pattern WITH_DEGREES = Pattern.compile("(.{0,60}\\d) ?([\u00B0\u00BA]? ?[KCF]|\u2103)");

    private final ModuliHeader.Series series;
    private final String degrees;
    private final DecimalCells numbers;

    ReadingCells(ModuliHeader.Series series, @Nullable String givenUnit, DecimalCells numbers) {
        this.series = series;
        this.numbers = numbers;
        String given = givenUnit == null ? "" : ModuliColumn.degrees(givenUnit);
        if (givenUnit != null && given.isEmpty()) {
            throw CellText.refusal("the temperature unit", givenUnit, "must be K or C");
        }
        degrees = agreed(series.temperature().unit(), given);
    }

    private static String agreed(String one, String other) {
        if (!one.isEmpty() && !other.isEmpty() && !one.equals(other)) {
            throw new BadInputException("the temperature is said to be both in " + one + " and in " + other);
        }
        return one.isEmpty() ? other : one;
    }

    /** A name among several series: the title of the modulus, and its column if others have that title too. */
    String title(List<ModuliHeader.Series> all) {
        String title = series.modulus().title();
        boolean shared = all.stream()
                        .filter(each -> each.modulus().title().equals(title))
                        .count()
                > 1;
        return shared ? title + " in column " + (series.modulus().index() + 1) : title;
    }

    void learn(TextRows.Row row) {
        numbers.learn(
                WITH_DEGREES.matcher(row.cell(series.temperature().index())).replaceFirst("$1"), true);
        numbers.learn(modulusAndError(row).getFirst(), false);
        numbers.learn(modulusAndError(row).getLast(), false);
    }

    boolean lacksModulus(TextRows.Row row) {
        return CellText.isAbsent(row.cell(series.modulus().index()));
    }

    /** Empty if none of the rows has a modulus. */
    Optional<GelSample> sample(String file, String name, List<TextRows.Row> rows) {
        List<Reading> readings = new ArrayList<>();
        for (TextRows.Row row : rows) {
            if (!lacksModulus(row)) {
                readings.add(TextRows.onLine(file, row.line(), () -> reading(row)));
                if (readings.getFirst().error().isPresent()
                        != readings.getLast().error().isPresent()) {
                    throw TextRows.at(
                            file,
                            row.line(),
                            new BadInputException("the error is given in some rows and empty in others"));
                }
            }
        }
        return Optional.of(new GelSample(name, series.modulus().unit(), readings))
                .filter(_ -> !readings.isEmpty());
    }

    private Reading reading(TextRows.Row row) {
        double kelvin = kelvin(row.cell(series.temperature().index()));
        List<String> cells = modulusAndError(row);
        double modulus = numbers.read("modulus", cells.getFirst());
        if (CellText.isAbsent(cells.getLast())) {
            return new Reading(kelvin, modulus, OptionalDouble.empty());
        }
        return new Reading(
                kelvin, modulus, OptionalDouble.of(numbers.read("error", cells.getLast()) * errorUnit(modulus)));
    }

    /** The error is in its own column, or after the modulus and a plus-minus sign. */
    private List<String> modulusAndError(TextRows.Row row) {
        String modulus = row.cell(series.modulus().index());
        if (series.error().isPresent()) {
            return List.of(modulus, row.cell(series.error().get().index()));
        }
        String[] parts = PLUS_MINUS.split(modulus, 2);
        return List.of(parts[0], parts.length > 1 ? parts[1].strip() : "");
    }

    /** The unit of the error in that of the modulus. */
    private double errorUnit(double modulus) {
        ModuliColumn error = series.error().orElse(series.modulus());
        if (error.unit().isEmpty() || error.unit().equals(series.modulus().unit())) {
            return 1;
        }
        double factor = error.unit().equals("%")
                ? modulus / 100
                : error.pascals() / series.modulus().pascals();
        if (Double.isNaN(factor)) {
            throw new BadInputException(
                    "the error is in " + error.unit() + ", so the header must give the unit of the modulus too");
        }
        return factor;
    }

    private double kelvin(String cell) {
        Matcher marked = WITH_DEGREES.matcher(cell);
        boolean hasUnit = marked.matches();
        double value = numbers.read("temperature", hasUnit ? marked.group(1) : cell);
        return switch (agreed(degrees, hasUnit ? ModuliColumn.degrees(marked.group(2)) : "")) {
            case "K" -> value;
            case "C" -> value + ZERO_CELSIUS;
            case "F" -> throw new BadInputException("the temperature is in Fahrenheit: give it in K or C");
            default ->
                throw CellText.refusal(
                        "the unit of the column",
                        series.temperature().title(),
                        "is unclear: write (K) or (C) after it in the header, or give --temperature-unit");
        };
    }
}
