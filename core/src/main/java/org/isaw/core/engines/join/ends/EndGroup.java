package org.isaw.core.engines.join.ends;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isaw.core.engines.join.cut.ColumnGap;
import org.isaw.core.engines.join.cut.LatticeFrame;
import org.isaw.core.problem.lattice.Site;

/**
 * End-to-end vectors that one pass of the join counts together, since they differ only along the axis or by a symmetry
 * about it. Each has a row of the tally, which takes the walks to all its {@link #images}.
 */
public final class EndGroup {
    private final LatticeFrame frame;
    private final List<Site> ends;
    private final List<ColumnGap> gaps;

    EndGroup(LatticeFrame frame, List<Site> ends) {
        this.frame = frame;
        this.ends = List.copyOf(ends);
        Map<Site, ColumnGap> byColumn = new LinkedHashMap<>();
        for (int row = 0; row < ends.size(); row++) {
            for (Site image : images(frame, ends.get(row))) {
                byColumn.computeIfAbsent(columnOf(image), column -> new ColumnGap(column.y(), column.z()))
                        .want(image.x(), row);
            }
        }
        gaps = List.copyOf(byColumn.values());
    }

    /** The distinct images of a vector under the symmetries about the axis. */
    static List<Site> images(LatticeFrame frame, Site end) {
        return frame.aboutAxis().stream()
                .map(turn -> turn.apply(end))
                .distinct()
                .toList();
    }

    static Site columnOf(Site end) {
        return new Site(0, end.y(), end.z());
    }

    public List<Site> ends() {
        return ends;
    }

    public List<ColumnGap> gaps() {
        return gaps;
    }

    /** How far the ends lie from the axis, squared and in bonds. */
    public double squaredSideways() {
        return frame.squaredSideways(ends.getFirst().y(), ends.getFirst().z());
    }
}
