package org.isaw.core.engines.join.cut;

import org.isaw.core.problem.lattice.Site;

/**
 * Sites as single numbers, from their coordinates in a {@link LatticeFrame}, with x lowest. A <em>column</em> is the
 * sites that share y and z: a line along the axis.
 */
public final class SiteIndex {
    public static final int SIDE = 64;
    public static final int SITES = SIDE * SIDE * SIDE;

    /** How far a site may lie from the origin in any coordinate, so that its neighbours exist too. */
    static final int REACH = SIDE / 2 - 2;

    public static final int LOCAL_SITES = 1 << 12;

    public static final int ORIGIN = site(0, 0, 0);

    private SiteIndex() {}

    public static int site(int x, int y, int z) {
        return x + SIDE / 2 + SIDE * (y + SIDE / 2 + SIDE * (z + SIDE / 2));
    }

    /** What a move adds to the number of a site. */
    static int step(Site move) {
        return site(move.x(), move.y(), move.z()) - ORIGIN;
    }

    public static int x(int site) {
        return (site & (SIDE - 1)) - SIDE / 2;
    }

    public static int y(int site) {
        return (site >> 6 & (SIDE - 1)) - SIDE / 2;
    }

    public static int z(int site) {
        return (site >> 12) - SIDE / 2;
    }

    /** A number below {@link #LOCAL_SITES}, with x highest, that tells a site from all others within fifteen steps. */
    public static int locally(int site) {
        return (site & 15) << 8 | (site >> 6 & 15) << 4 | (site >> 12 & 15);
    }

    /** The site of a column that has this {@link ArmClass#x}. */
    public static int inColumn(int column, int x) {
        return column - column % SIDE + x;
    }

    /** Names a site's column by its member with x = 0. */
    static int column(int site) {
        return site - x(site);
    }
}
