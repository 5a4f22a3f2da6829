package org.isaw.core.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.isaw.core.files.text.CellText;
import org.isaw.core.problem.Ends;
import org.isaw.core.table.BadInputException;

/**
 * The line of a counts file that names its columns.
 *
 * @param separator a space stands for any run of blanks
 */
record Header(char separator, List<Field> fields) {
    enum Field {
        LATTICE("lattice"),
        MODEL("model"),
        N("n", "steps"),
        R("r", "distance"),
        X("x"),
        Y("y"),
        Z("z"),
        M("m", "contacts"),
        B("b", "bends"),
        WALKS("walks", "w", "count"),
        SUM_R2("sum_r2", "sumr2", "sum-r2", "sum.r2"),
        OTHER("");

        private final String names;

        Field(String... names) {
            this.names = String.join(" ", names);
        }

        String label() {
            return name().toLowerCase(Locale.ROOT);
        }

        static Field named(String cell) {
            String name = CellText.clean(cell.replace('"', ' '))
                    .toLowerCase(Locale.ROOT)
                    .replace(' ', '_');
            return Arrays.stream(values())
                    .filter(field -> List.of(field.names.split(" ", -1)).contains(name))
                    .findFirst()
                    .orElse(OTHER);
        }
    }

    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|', ' ');

    /** The line as a header, under the separator that finds the most columns, if it names three or more. */
    static Optional<Header> guess(String line) {
        Optional<Header> best = Optional.empty();
        long most = 2;
        for (char separator : SEPARATORS) {
            String[] cells = separator == ' ' ? line.strip().split("\\s+", -1) : line.split("[" + separator + "]", -1);
            Header header =
                    new Header(separator, Arrays.stream(cells).map(Field::named).toList());
            long known = header.fields.stream().filter(f -> f != Field.OTHER).count();
            // A title such as "walks by n r m and b, for the talk" is prose, so blanks admit no other column.
            if (known > most && (separator != ' ' || known == cells.length)) {
                best = Optional.of(header);
                most = known;
            }
        }
        return best;
    }

    Ends ends() {
        if (fields.contains(Field.X) || fields.contains(Field.Y) || fields.contains(Field.Z)) {
            return Ends.FREE;
        }
        return fields.contains(Field.SUM_R2) && !fields.contains(Field.R) ? Ends.ANY : Ends.AXIS;
    }

    List<Field> missing() {
        List<Field> needed = new ArrayList<>(List.of(Field.N, Field.M, Field.WALKS));
        needed.addAll(
                1,
                switch (ends()) {
                    case AXIS -> List.of(Field.R);
                    case FREE -> List.of(Field.X, Field.Y, Field.Z);
                    case ANY -> List.of(Field.SUM_R2);
                });
        needed.removeAll(fields);
        return needed;
    }

    void requireUsable() {
        if (!missing().isEmpty()) {
            throw new BadInputException("the header has no "
                    + missing().getFirst().label() + " column; a counts file has n, r, m, walks and, optionally, b"
                    + (missing().contains(Field.R) ? "; with ends anywhere, sum_r2 takes the place of r" : ""));
        }
        for (Field field : fields) {
            if (field != Field.OTHER && fields.indexOf(field) != fields.lastIndexOf(field)) {
                throw new BadInputException("the header has two " + field.label() + " columns");
            }
        }
    }

    /** Whether a row is this header again, as where files were joined. Another header is refused. */
    boolean isRepeatedBy(List<String> cells) {
        if (cell(cells, Field.N).matches("\\d+")) {
            return false;
        }
        List<Field> named = cells.stream().map(Field::named).toList();
        if (!named.equals(fields) && new Header(separator, named).missing().isEmpty()) {
            throw new BadInputException("a header with other columns starts here: give the tables as separate files");
        }
        return named.equals(fields);
    }

    /** A row's text in one column; empty if the file or the row has no such column. */
    String cell(List<String> cells, Field field) {
        int column = fields.indexOf(field);
        return column < 0 || column >= cells.size() ? "" : CellText.clean(cells.get(column));
    }
}
