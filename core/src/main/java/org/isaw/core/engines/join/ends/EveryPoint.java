package org.isaw.core.engines.join.ends;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.isaw.core.engines.join.cut.WalkRules;
import org.isaw.core.plan.RowKey;
import org.isaw.core.plan.Share;
import org.isaw.core.problem.lattice.Site;
import org.isaw.core.table.Histogram;

/** Free ends on the cubic lattice, whose frame is Cartesian: a row for each end point with x >= y >= z >= 0. */
public record EveryPoint(WalkRules rules, int n) implements Targets {
    @Override
    public List<EndGroup> groups() {
        return EndOrbits.groups(rules, n);
    }

    @Override
    public Share share(EndGroup group, PairCounts tally) {
        SortedMap<RowKey, Histogram> rows = new TreeMap<>();
        for (int row = 0; row < group.ends().size(); row++) {
            Site end = group.ends().get(row);
            rows.put(RowKey.of(n, end.x(), end.y(), end.z()), tally.histogram(row));
        }
        return new Share(rows);
    }

    /** Only the whole sum gives each image of a point the same walks. */
    @Override
    public Share finish(Share sum) {
        SortedMap<RowKey, Histogram> rows = new TreeMap<>(sum.rows());
        rows.replaceAll((key, walks) -> Scaling.dividedBy(
                walks, EndGroup.images(rules.frame(), endOf(key)).size() / 2));
        return new Share(rows);
    }

    private static Site endOf(RowKey row) {
        return new Site(row.get(1), row.get(2), row.get(3));
    }

    @Override
    public List<RowKey> answers() {
        return List.of(RowKey.of(n));
    }

    @Override
    public boolean admits(RowKey row) {
        if (row.size() != 4 || row.get(0) != n) {
            return false;
        }
        Site end = endOf(row);
        return end.x() <= n
                && end.x() >= end.y()
                && end.y() >= end.z()
                && end.z() >= 0
                && rules.frame().lattice().joins(n, end.x() + end.y() + end.z());
    }
}
