package org.isaw.core.files;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.isaw.core.files.Header.Field;
import org.isaw.core.table.BadInputException;
import org.isaw.core.table.Chain;
import org.isaw.core.table.Count;
import org.isaw.core.table.EndPoint;
import org.isaw.core.table.FreeEndTable;
import org.isaw.core.table.Histogram;

/** Checks the rows of a counts file and gathers them into tables. */
final class CountsCollector {
    private static final int LONGEST_CHAIN = 1_000_000_000;
    private static final int MOST_CONTACTS_OR_BENDS = 1000;
    private static final int SPREADSHEET_DIGITS = 15;
    // True counts end in this many zeros between them once in a million files.
    private static final int TELLING_ZEROS = 6;

    private record Cell(int n, EndPoint end, int m, int b) {}

    record LongCount(int line, BigInteger walks) {
        int significantDigits() {
            return new BigDecimal(walks).stripTrailingZeros().precision();
        }

        int digits() {
            return new BigDecimal(walks).precision();
        }
    }

    private final Header header;
    private final Map<Cell, Integer> lineOfCell = new HashMap<>();
    private final SortedMap<Integer, SortedMap<EndPoint, List<Count>>> counts = new TreeMap<>();
    private final List<LongCount> longCounts = new ArrayList<>();
    private boolean hasBends;

    CountsCollector(Header header) {
        this.header = header;
    }

    void add(int line, List<String> cells) {
        if (cells.stream()
                .skip(header.fields().size())
                .anyMatch(cell -> !Cells.clean(cell).isEmpty())) {
            throw new BadInputException("the row has more cells than the header");
        }
        int n = small(cells, Field.N, LONGEST_CHAIN);
        EndPoint end = endPoint(cells, n);
        int m = small(cells, Field.M, (int) Math.min(2L * n + 3, MOST_CONTACTS_OR_BENDS));
        boolean givesBends = !header.cell(cells, Field.B).isEmpty();
        if (!lineOfCell.isEmpty() && givesBends != hasBends) {
            throw new BadInputException("b is given in some rows and empty in others");
        }
        hasBends = givesBends;
        int b = hasBends ? small(cells, Field.B, Math.min(n - 1, MOST_CONTACTS_OR_BENDS)) : 0;
        LongCount walks = new LongCount(line, number(cells, Field.WALKS));
        Integer earlier = lineOfCell.putIfAbsent(new Cell(n, end, m, b), line);
        if (earlier != null) {
            throw new BadInputException("this cell is repeated: line " + earlier + " has already counted it");
        }
        if (walks.digits() > SPREADSHEET_DIGITS) {
            longCounts.add(walks);
        }
        if (walks.walks.signum() > 0) {
            counts.computeIfAbsent(n, _ -> new TreeMap<>())
                    .computeIfAbsent(end, _ -> new ArrayList<>())
                    .add(new Count(m, b, walks.walks));
        }
    }

    private EndPoint endPoint(List<String> cells, int n) {
        if (!header.hasFreeEnds()) {
            return new EndPoint(new Chain(n, small(cells, Field.R, LONGEST_CHAIN)).r(), 0, 0);
        }
        EndPoint end = new EndPoint(small(cells, Field.X, n), small(cells, Field.Y, n), small(cells, Field.Z, n));
        long distance = (long) end.x() + end.y() + end.z();
        if (distance == 0 || distance > n || (n - distance) % 2 != 0) {
            throw new BadInputException(
                    "no walk of n = " + n + " steps ends at (" + end.x() + ", " + end.y() + ", " + end.z() + ")");
        }
        return end;
    }

    private BigInteger number(List<String> cells, Field field) {
        return Cells.wholeNumber(field.label(), header.cell(cells, field), header.separator());
    }

    private int small(List<String> cells, Field field, int most) {
        BigInteger value = number(cells, field);
        if (value.compareTo(BigInteger.valueOf(most)) > 0) {
            throw new BadInputException(field.label() + " can be at most " + most + " here, but is " + value);
        }
        return value.intValue();
    }

    /** The first long count, if all of them turn to zeros just where a spreadsheet's fifteen digits end. */
    Optional<LongCount> zeroFilled() {
        int significant =
                longCounts.stream().mapToInt(LongCount::significantDigits).max().orElse(0);
        int zeros = longCounts.stream()
                .mapToInt(count -> count.digits() - SPREADSHEET_DIGITS)
                .sum();
        return significant == SPREADSHEET_DIGITS && zeros >= TELLING_ZEROS
                ? Optional.of(longCounts.getFirst())
                : Optional.empty();
    }

    boolean isEmpty() {
        return counts.isEmpty();
    }

    CountsFile file() {
        List<FreeEndTable> tables = new ArrayList<>();
        counts.forEach((n, byEnd) -> {
            SortedMap<EndPoint, Histogram> rows = new TreeMap<>();
            byEnd.forEach((end, cells) -> rows.put(end, new Histogram(cells)));
            tables.add(new FreeEndTable(n, rows));
        });
        CountsFile all = new CountsFile.FreeEnds(tables, hasBends);
        return header.hasFreeEnds() ? all : new CountsFile.OnAxis(all.table(), hasBends);
    }
}
