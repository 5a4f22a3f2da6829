package org.isaw.core.engines.join.ends;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.isaw.core.engines.join.cut.LatticeFrame;
import org.isaw.core.engines.join.cut.WalkRules;
import org.isaw.core.plan.RowKey;
import org.isaw.core.plan.Share;
import org.isaw.core.plan.Shares;
import org.isaw.core.problem.lattice.Site;
import org.isaw.core.table.Histogram;

/**
 * All walks, and the sum of their squared end-to-end distances.
 *
 * <p>A tally holds half of the walks to an end's images about the axis. Those to its whole orbit are
 * {@code 2 * orbit / images} times that, which need not be whole. So a share is larger by half the number of symmetries
 * about the axis, and its distances are Cartesian; {@link #finish} divides.
 */
public record Anywhere(WalkRules rules, int n) implements Targets {
    @Override
    public List<EndGroup> groups() {
        return EndOrbits.groups(rules, n);
    }

    @Override
    public Share share(EndGroup group, PairCounts tally) {
        LatticeFrame frame = rules.frame();
        Histogram walks = Histogram.EMPTY;
        Histogram squares = Histogram.EMPTY;
        for (int row = 0; row < group.ends().size(); row++) {
            Site end = group.ends().get(row);
            long weight = (long) EndOrbits.orbit(frame, end).size()
                    * frame.aboutAxis().size()
                    / EndGroup.images(frame, end).size();
            Histogram toOrbit = Scaling.times(tally.histogram(row), weight);
            walks = walks.plus(toOrbit);
            squares = squares.plus(Scaling.times(toOrbit, frame.cartesian(end).dot(frame.cartesian(end))));
        }
        return table(walks, squares);
    }

    @Override
    public Share finish(Share sum) {
        long scale = rules.frame().aboutAxis().size() / 2;
        long squaredBond = rules.frame().lattice().squaredBond();
        return table(
                Scaling.dividedBy(sum.row(RowKey.of(n, Shares.WALKS)), scale),
                Scaling.dividedBy(sum.row(RowKey.of(n, Shares.SUM_R2)), scale * squaredBond));
    }

    private Share table(Histogram walks, Histogram squares) {
        return new Share(
                new TreeMap<>(Map.of(RowKey.of(n, Shares.WALKS), walks, RowKey.of(n, Shares.SUM_R2), squares)));
    }

    @Override
    public List<RowKey> answers() {
        return List.of(RowKey.of(n));
    }

    @Override
    public boolean admits(RowKey row) {
        return row.equals(RowKey.of(n, Shares.WALKS)) || row.equals(RowKey.of(n, Shares.SUM_R2));
    }
}
