package org.isaw.core.files;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.isaw.core.table.Chain;
import org.isaw.core.thermo.Model;

/** The columns of a result file. Cells hold numbers and isaw's own words only, so none needs quoting. */
final class Columns<T> {
    private final List<String> names = new ArrayList<>();
    private final List<Function<T, String>> cells = new ArrayList<>();

    Columns<T> text(String name, Function<T, String> cell) {
        names.add(name);
        cells.add(cell);
        return this;
    }

    Columns<T> number(String name, ToDoubleFunction<T> cell) {
        return text(name, row -> decimal(cell.applyAsDouble(row)));
    }

    /** An absent value is an empty cell. */
    Columns<T> optional(String name, Function<T, OptionalDouble> cell) {
        return text(name, cell.andThen(value -> value.isPresent() ? decimal(value.getAsDouble()) : ""));
    }

    Columns<T> chain(Function<T, Chain> chain) {
        return number("n", row -> chain.apply(row).n())
                .number("r", row -> chain.apply(row).r());
    }

    Columns<T> model(Function<T, Model> model) {
        return text("stiffness", row -> model.apply(row).stiffness().label())
                .text("bend_energy", row -> model.apply(row).bendEnergy().toPlainString());
    }

    void write(Iterable<T> rows, Appendable out) throws IOException {
        out.append(String.join(",", names)).append('\n');
        for (T row : rows) {
            for (int column = 0; column < cells.size(); column++) {
                out.append(column == 0 ? "" : ",").append(cells.get(column).apply(row));
            }
            out.append('\n');
        }
    }

    /** The shortest text that reads back as the same double. */
    static String decimal(double value) {
        BigDecimal digits = BigDecimal.valueOf(value).stripTrailingZeros();
        return digits.scale() < 0 && Math.abs(value) < 1e12
                ? digits.toPlainString()
                : digits.toString().replace('E', 'e');
    }
}
