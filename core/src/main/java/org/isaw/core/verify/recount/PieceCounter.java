package org.isaw.core.verify.recount;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.isaw.core.problem.Problem;
import org.isaw.core.problem.lattice.Lattice;
import org.isaw.core.problem.lattice.PointSymmetry;
import org.isaw.core.problem.lattice.Site;
import org.isaw.core.table.Count;
import org.isaw.core.table.Histogram;

/**
 * The walks of one slack and any length, put together from the pieces of a {@link PieceSearch}. Unlike the sweep it
 * merges no states and forgets no site, and so it reaches less far.
 */
public final class PieceCounter {
    private record Key(Problem problem, int slack, int mostBends) {}

    // They are small, and a long range of lengths needs the same one again and again.
    private static final Map<Key, PieceCounter> FINISHED = new ConcurrentHashMap<>();

    private final int slack;
    private final Map<PieceCounts.Shape, Long> whole;
    /** Entry k has the walks with k inner pieces, without the single steps between their thin planes. */
    private final List<Map<PieceCounts.Shape, Long>> skeletons = new ArrayList<>();

    private PieceCounter(Problem problem, int slack, int mostBends) {
        this.slack = slack;
        Lattice lattice = problem.lattice();
        List<PointSymmetry> aboutAxis = DistinctSteps.keeping(lattice.axis(), lattice.symmetries());
        PieceSearch search = new PieceSearch(problem, slack, mostBends, aboutAxis);
        PieceCounts inner = search.inner.spread(aboutAxis);
        PieceCounts last = search.outer.spread(aboutAxis);
        PieceCounts.Move complete = new PieceCounts.Move(slack, Site.ORIGIN);
        this.whole = search.whole.with(complete);
        for (PieceCounts begun = search.outer;
                !begun.isEmpty();
                begun = begun.then(inner, mostBends, move -> upright(move, aboutAxis))) {
            skeletons.add(begun.then(last, mostBends, move -> Optional.of(move).filter(complete::equals))
                    .with(complete));
        }
    }

    /** Counts the walks of up to {@code mostBends} bends. None has more than twice its slack. */
    public static PieceCounter of(Problem problem, int slack, int mostBends) {
        Key key = new Key(problem, slack, mostBends);
        PieceCounter counter = FINISHED.get(key);
        if (counter == null) {
            counter = new PieceCounter(problem, slack, mostBends);
            FINISHED.put(key, counter);
        }
        return counter;
    }

    /** One image stands for all, since what may follow is the same for each. */
    private Optional<PieceCounts.Move> upright(PieceCounts.Move move, List<PointSymmetry> aboutAxis) {
        return move.leastSlack() > slack
                ? Optional.empty()
                : aboutAxis.stream()
                        .map(symmetry -> symmetry.apply(move.aside()))
                        .max(Comparator.comparingInt(Site::y).thenComparingInt(Site::z))
                        .map(aside -> new PieceCounts.Move(move.slack(), aside));
    }

    public Histogram count(int n) {
        int r = n - slack;
        List<Count> cells = new ArrayList<>();
        whole.forEach((shape, walks) -> {
            if (shape.advance() == r) {
                cells.add(new Count(shape.m(), shape.b(), BigInteger.valueOf(walks)));
            }
        });
        for (int k = 0; k < skeletons.size(); k++) {
            int innerPieces = k;
            // The single steps that are left go into the k + 1 gaps between the pieces.
            Map<Integer, BigInteger> fillings = new HashMap<>();
            skeletons.get(k).forEach((shape, walks) -> {
                if (shape.advance() <= r) {
                    BigInteger ways = fillings.computeIfAbsent(
                            r - shape.advance(), steps -> Binomials.row(steps + innerPieces, innerPieces)[innerPieces]);
                    cells.add(new Count(shape.m(), shape.b(), ways.multiply(BigInteger.valueOf(walks))));
                }
            });
        }
        return new Histogram(cells);
    }
}
