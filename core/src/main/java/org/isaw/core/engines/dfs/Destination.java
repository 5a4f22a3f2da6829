package org.isaw.core.engines.dfs;

import org.isaw.core.problem.lattice.Lattice;
import org.isaw.core.problem.lattice.Site;

/** Where a walk is to end. It only spares the search the walks that cannot get there. */
interface Destination {
    Destination ANYWHERE = (_, _, _, _) -> true;

    /** True if {@code steps} steps can lead from this site to the destination. With no steps, true only at the destination. */
    boolean mayBeReached(int x, int y, int z, int steps);

    /** A step changes each coordinate by at most 1, and their sizes together by at most what one bond has. */
    static Destination at(Lattice lattice, Site end) {
        int perStep = lattice.bonds().stream()
                .mapToInt(bond -> Math.abs(bond.x()) + Math.abs(bond.y()) + Math.abs(bond.z()))
                .max()
                .orElseThrow();
        return (x, y, z, steps) -> {
            int dx = Math.abs(x - end.x());
            int dy = Math.abs(y - end.y());
            int dz = Math.abs(z - end.z());
            return dx + dy + dz <= steps * perStep && Math.max(dx, Math.max(dy, dz)) <= steps;
        };
    }
}
