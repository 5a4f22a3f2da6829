package org.isaw.core.verify.recount;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.isaw.core.plan.Cancellation;
import org.isaw.core.problem.lattice.PointSymmetry;
import org.isaw.core.problem.lattice.Site;

/** Stretches of walk, counted by where they lead and by their shape. */
final class PieceCounts {
    /** The slack that some steps spend, and how far aside they lead. */
    record Move(int slack, Site aside) {
        Move plus(Move other) {
            return new Move(slack + other.slack, aside.plus(other.aside));
        }

        /** The slack of the tautest walk that starts so and ends on the axis. */
        int leastSlack() {
            return slack + Math.abs(aside.y()) + Math.abs(aside.z());
        }
    }

    /** How far some steps lead along the axis, and their contacts and bends. */
    record Shape(int advance, int m, int b) {}

    private final Map<Move, Map<Shape, Long>> counts = new HashMap<>();

    void add(Move move, Shape shape, long count) {
        counts.computeIfAbsent(move, _ -> new HashMap<>()).merge(shape, count, Math::addExact);
    }

    boolean isEmpty() {
        return counts.isEmpty();
    }

    Map<Shape, Long> with(Move move) {
        return counts.getOrDefault(move, Map.of());
    }

    /** Shares out among its images each count that stands for them all. */
    PieceCounts spread(List<PointSymmetry> symmetries) {
        PieceCounts all = new PieceCounts();
        for (PointSymmetry symmetry : symmetries) {
            counts.forEach((move, shapes) -> {
                Move image = new Move(move.slack, symmetry.apply(move.aside));
                shapes.forEach((shape, count) -> all.add(image, shape, count));
            });
        }
        all.counts.values().forEach(shapes -> shapes.replaceAll((_, count) -> count / symmetries.size()));
        return all;
    }

    /** Each of these followed by each of {@code next}, filed under the move that {@code filing} gives, if any. */
    PieceCounts then(PieceCounts next, int mostBends, Function<Move, Optional<Move>> filing) {
        PieceCounts joined = new PieceCounts();
        counts.forEach((move, shapes) -> next.counts.forEach((nextMove, nextShapes) -> filing.apply(move.plus(nextMove))
                .ifPresent(both -> joined.addProducts(both, shapes, nextShapes, mostBends))));
        return joined;
    }

    private void addProducts(Move move, Map<Shape, Long> firsts, Map<Shape, Long> seconds, int mostBends) {
        Cancellation.check();
        firsts.forEach((first, ways) -> seconds.forEach((second, moreWays) -> {
            if (first.b + second.b <= mostBends) {
                Shape both = new Shape(first.advance + second.advance, first.m + second.m, first.b + second.b);
                add(move, both, Math.multiplyExact(ways, moreWays));
            }
        }));
    }
}
