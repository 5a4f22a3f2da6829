package org.isaw.core.engines.join.cut;

import java.util.List;
import org.isaw.core.problem.lattice.PointSymmetry;
import org.isaw.core.problem.lattice.Site;

/** A symmetry of the lattice that keeps the line of the axis, with or without reversing the order of the steps. */
public final class Symmetry {
    private final PointSymmetry turn;
    private final int[] directions;
    private final boolean reverses;

    Symmetry(PointSymmetry turn, List<Site> bonds, boolean reverses) {
        this.turn = turn;
        this.directions =
                bonds.stream().map(turn::apply).mapToInt(bonds::indexOf).toArray();
        this.reverses = reverses;
    }

    boolean reverses() {
        return reverses;
    }

    int direction(int direction) {
        return directions[direction];
    }

    /** The image of a column, about the origin's. */
    int column(int column) {
        int y = SiteIndex.y(column);
        int z = SiteIndex.z(column);
        return SiteIndex.site(
                0,
                y * turn.ofY().y() + z * turn.ofZ().y(),
                y * turn.ofY().z() + z * turn.ofZ().z());
    }

    /**
     * Grows only the first path of each orbit under a group, step by step: tells which symmetries keep a path that takes
     * one more step, or 0 if one of them maps it to an earlier path.
     *
     * @param keeping one bit for each of {@code group} that keeps the path so far
     */
    public static int keeping(Symmetry[] group, int keeping, int direction) {
        int still = 0;
        for (int left = keeping; left != 0; left &= left - 1) {
            int image = group[Integer.numberOfTrailingZeros(left)].direction(direction);
            if (image < direction) {
                return 0;
            }
            still |= image == direction ? Integer.lowestOneBit(left) : 0;
        }
        return still;
    }
}
