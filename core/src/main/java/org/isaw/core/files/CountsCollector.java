package org.isaw.core.files;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.isaw.core.files.Header.Field;
import org.isaw.core.files.text.CellText;
import org.isaw.core.plan.RowKey;
import org.isaw.core.plan.Share;
import org.isaw.core.plan.Shares;
import org.isaw.core.problem.Ends;
import org.isaw.core.problem.Problem;
import org.isaw.core.problem.Strand;
import org.isaw.core.table.BadInputException;
import org.isaw.core.table.Count;
import org.isaw.core.table.EndPoint;
import org.isaw.core.table.Histogram;

/** Checks the rows of a counts file and gathers them into a table. */
final class CountsCollector {
    private static final int LONGEST_CHAIN = 1_000_000_000;
    private static final int MOST_CONTACTS_OR_BENDS = 1000;

    private record Cell(RowKey row, int m, int b) {}

    private final Header header;
    private final Map<Cell, Integer> lineOfCell = new HashMap<>();
    private final SortedMap<RowKey, List<Count>> rows = new TreeMap<>();
    private final ZeroFill zeroFill = new ZeroFill();
    private Problem problem = Problem.PAPER;
    private boolean hasBends;

    CountsCollector(Header header) {
        this.header = header;
    }

    void add(int line, List<String> cells) {
        if (cells.stream()
                .skip(header.fields().size())
                .anyMatch(cell -> !CellText.clean(cell).isEmpty())) {
            throw new BadInputException("the row has more cells than the header");
        }
        readProblem(cells);
        int n = small(cells, Field.N, LONGEST_CHAIN);
        RowKey row = rowKey(cells, n);
        long mostContacts = problem.model().mostContacts(problem.lattice(), n);
        int m = small(cells, Field.M, (int) Math.min(mostContacts, MOST_CONTACTS_OR_BENDS));
        Cell cell = new Cell(row, m, bends(cells, n));
        BigInteger walks = number(cells, Field.WALKS);
        Integer earlier = lineOfCell.putIfAbsent(cell, line);
        if (earlier != null) {
            throw new BadInputException("this cell is repeated: line " + earlier + " has already counted it"
                    + (hasBends ? "" : "; if the b column was dropped, sum the walks over b first"));
        }
        keep(line, Field.WALKS, cell, walks);
        if (header.ends() == Ends.ANY) {
            BigInteger sumR2 = number(cells, Field.SUM_R2);
            if (sumR2.compareTo(walks.multiply(BigInteger.valueOf((long) n * n))) > 0) {
                throw new BadInputException("sum_r2 is more than n^2 for each walk");
            }
            keep(line, Field.SUM_R2, new Cell(RowKey.of(n, Shares.SUM_R2), m, cell.b), sumR2);
        }
    }

    private void keep(int line, Field field, Cell cell, BigInteger value) {
        zeroFill.see(line, field.label(), value);
        if (value.signum() > 0) {
            rows.computeIfAbsent(cell.row, _ -> new ArrayList<>()).add(new Count(cell.m, cell.b, value));
        }
    }

    private void readProblem(List<String> cells) {
        Problem named = Problem.named(
                name(cells, Field.LATTICE, Problem.PAPER.lattice().id()),
                name(cells, Field.MODEL, Problem.PAPER.model().id()),
                header.ends().id());
        if (!lineOfCell.isEmpty() && !named.equals(problem)) {
            throw new BadInputException("this row has " + named + ", and those above have " + problem
                    + ": keep each problem in a file of its own");
        }
        problem = named;
    }

    private String name(List<String> cells, Field field, String withoutColumn) {
        if (!header.fields().contains(field)) {
            return withoutColumn;
        }
        String name = header.cell(cells, field).toLowerCase(Locale.ROOT).replaceAll("[ _\u2013]", "-");
        return name.equals("sc") || name.equals("simple-cubic") ? "cubic" : name;
    }

    private int bends(List<String> cells, int n) {
        boolean given = !CellText.isAbsent(header.cell(cells, Field.B));
        if (!lineOfCell.isEmpty() && given != hasBends) {
            throw new BadInputException("b is given in some rows and empty in others");
        }
        hasBends = given;
        return given ? small(cells, Field.B, Math.min(n - 1, MOST_CONTACTS_OR_BENDS)) : 0;
    }

    private RowKey rowKey(List<String> cells, int n) {
        return switch (header.ends()) {
            case AXIS -> RowKey.of(problem.strand(n, small(cells, Field.R, LONGEST_CHAIN)));
            case FREE -> freeEnd(cells, n);
            case ANY -> RowKey.of(new Strand(n, n).n(), Shares.WALKS);
        };
    }

    private RowKey freeEnd(List<String> cells, int n) {
        EndPoint end = new EndPoint(small(cells, Field.X, n), small(cells, Field.Y, n), small(cells, Field.Z, n));
        long distance = (long) end.x() + end.y() + end.z();
        if (distance == 0 || distance > n || (n - distance) % 2 != 0) {
            throw new BadInputException(
                    "no walk of n = " + n + " steps ends at (" + end.x() + ", " + end.y() + ", " + end.z() + ")");
        }
        return RowKey.of(n, end.x(), end.y(), end.z());
    }

    private BigInteger number(List<String> cells, Field field) {
        return CellText.wholeNumber(field.label(), header.cell(cells, field), header.separator());
    }

    private int small(List<String> cells, Field field, int most) {
        BigInteger value = number(cells, field);
        if (value.compareTo(BigInteger.valueOf(most)) > 0) {
            throw new BadInputException(field.label() + " can be at most " + most + " here, but is " + value);
        }
        return value.intValue();
    }

    Optional<ZeroFill.LongCount> zeroFilled() {
        return zeroFill.found();
    }

    boolean isEmpty() {
        return rows.isEmpty();
    }

    LoadedCounts loaded(String name) {
        SortedMap<RowKey, Histogram> table = new TreeMap<>();
        rows.forEach((row, cells) -> table.put(row, new Histogram(cells)));
        return new LoadedCounts(name, Shares.counts(problem, new Share(table)), hasBends);
    }
}
