package org.isaw.core.engines.join;

import org.isaw.core.problem.lattice.Site;

/**
 * Sites as single numbers, from their coordinates in a {@link LatticeFrame}, with x lowest. A <em>column</em> is the
 * sites that share y and z: a line along the axis.
 */
final class SiteIndex {
    static final int SIDE = 64;
    static final int SITES = SIDE * SIDE * SIDE;

    /** How far a site may lie from the origin in any coordinate, so that its neighbours exist too. */
    static final int REACH = SIDE / 2 - 2;

    static final int LOCAL_SITES = 1 << 12;

    static final int ORIGIN = site(0, 0, 0);

    private SiteIndex() {}

    static int site(int x, int y, int z) {
        return x + SIDE / 2 + SIDE * (y + SIDE / 2 + SIDE * (z + SIDE / 2));
    }

    /** What a move adds to the number of a site. */
    static int step(Site move) {
        return site(move.x(), move.y(), move.z()) - ORIGIN;
    }

    static int x(int site) {
        return (site & (SIDE - 1)) - SIDE / 2;
    }

    static int y(int site) {
        return (site >> 6 & (SIDE - 1)) - SIDE / 2;
    }

    static int z(int site) {
        return (site >> 12) - SIDE / 2;
    }

    /** A number below {@link #LOCAL_SITES}, with x highest, that tells a site from all others within fifteen steps. */
    static int locally(int site) {
        return (site & 15) << 8 | (site >> 6 & 15) << 4 | (site >> 12 & 15);
    }

    /** The site of a column that has this {@link ArmClass#x}. */
    static int inColumn(int column, int x) {
        return column - column % SIDE + x;
    }

    /** Names a site's column by its member with x = 0. */
    static int column(int site) {
        return site - x(site);
    }
}
