package org.isaw.core.engines.dfs;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.isaw.core.problem.Problem;
import org.isaw.core.problem.Strand;
import org.isaw.core.problem.counts.AnyEndCounts;
import org.isaw.core.problem.counts.AxisCounts;
import org.isaw.core.problem.counts.Counts;
import org.isaw.core.problem.counts.FreeEndCounts;
import org.isaw.core.problem.lattice.Lattice;
import org.isaw.core.problem.lattice.Site;
import org.isaw.core.table.Chain;
import org.isaw.core.table.Count;
import org.isaw.core.table.CountTable;
import org.isaw.core.table.EndPoint;
import org.isaw.core.table.FreeEndTable;
import org.isaw.core.table.Histogram;

/** The tables of every problem, by a {@link DepthFirstSearch}. */
public final class DepthFirstCounter {
    /** The search recurses once a step and holds a cube of side 2n. */
    public static final int MAX_LENGTH = 200;

    private DepthFirstCounter() {}

    /** The whole table of one length, with the ends that the problem has. */
    public static Counts count(Problem problem, int n) {
        return switch (problem.ends()) {
            case AXIS -> onAxis(problem, n);
            case FREE -> new FreeEndCounts(List.of(countFreeEnds(n)));
            case ANY -> new AnyEndCounts(problem, new TreeMap<>(Map.of(n, anyEnd(byEndSite(problem, n), problem))));
        };
    }

    public static AxisCounts onAxis(Problem problem, int n) {
        SortedMap<Strand, Histogram> rows = new TreeMap<>();
        problem.strandsOf(n).forEach(strand -> rows.put(strand, count(problem, strand)));
        return new AxisCounts(problem, rows);
    }

    public static Histogram count(Problem problem, Strand strand) {
        return endingAt(problem, strand.n(), problem.lattice().axis().times(strand.r()));
    }

    /** The walks of the problem's lattice and model that end at one site. */
    public static Histogram endingAt(Problem problem, int n, Site end) {
        return search(problem, n, Destination.at(problem.lattice(), end))
                .walks(0, problem.lattice().bonds().size())
                .getOrDefault(end, Histogram.EMPTY);
    }

    /** All the walks of the problem's lattice and model, by the site where they end. */
    public static Map<Site, Histogram> byEndSite(Problem problem, int n) {
        return search(problem, n, Destination.ANYWHERE)
                .walks(0, problem.lattice().bonds().size());
    }

    /** The walks that start with one of the lattice's bonds, and end anywhere. */
    static AnyEndCounts.Row startingWith(Problem problem, int n, int bond) {
        return anyEnd(search(problem, n, Destination.ANYWHERE).walks(bond, bond + 1), problem);
    }

    private static DepthFirstSearch search(Problem problem, int n, Destination destination) {
        return new DepthFirstSearch(problem.lattice(), problem.model(), n, destination);
    }

    private static AnyEndCounts.Row anyEnd(Map<Site, Histogram> byEnd, Problem problem) {
        List<Count> walks = new ArrayList<>();
        List<Count> squares = new ArrayList<>();
        byEnd.forEach((end, row) -> {
            walks.addAll(row.counts());
            if (!end.equals(Site.ORIGIN)) {
                BigInteger square = BigInteger.valueOf(end.dot(end));
                row.counts().forEach(cell -> squares.add(new Count(cell.m(), cell.b(), square.multiply(cell.walks()))));
            }
        });
        return new AnyEndCounts.Row(new Histogram(walks), inBonds(new Histogram(squares), problem.lattice()));
    }

    /** On BCC one walk's square may be a third, but turns about its first bond make three such walks. */
    private static Histogram inBonds(Histogram squares, Lattice lattice) {
        List<Count> cells = new ArrayList<>();
        for (Count cell : squares.counts()) {
            BigInteger[] parts = cell.walks().divideAndRemainder(BigInteger.valueOf(lattice.squaredBond()));
            if (parts[1].signum() != 0) {
                throw new IllegalStateException("a sum of squared distances is not whole: " + cell);
            }
            cells.add(new Count(cell.m(), cell.b(), parts[0]));
        }
        return new Histogram(cells);
    }

    /** Every distance of one length, in the paper's problem. */
    public static CountTable count(int n) {
        return count(Chain.allOf(n));
    }

    public static CountTable count(List<Chain> chains) {
        return chains.stream()
                .map(chain -> CountTable.of(chain, count(chain)))
                .reduce(CountTable.EMPTY, CountTable::plus);
    }

    public static Histogram count(Chain chain) {
        return count(Problem.PAPER, Strand.of(chain));
    }

    public static FreeEndTable countFreeEnds(int n) {
        SortedMap<EndPoint, Histogram> rows = new TreeMap<>();
        byEndSite(Problem.PAPER, n).forEach((end, walks) -> {
            if (end.x() >= end.y() && end.y() >= end.z() && end.z() >= 0) {
                rows.put(new EndPoint(end.x(), end.y(), end.z()), walks);
            }
        });
        return new FreeEndTable(n, rows);
    }
}
