package org.isaw.core.engines.join.cut;

import java.util.List;

/**
 * The middle steps of a walk, from the origin to {@link #end()}. It stands for its whole orbit under the symmetries.
 *
 * @param steps the directions, four bits each, the first step lowest
 */
public record Centre(WalkRules rules, long steps, int length) {
    private static final int BITS = 4;

    static final int LONGEST = Long.SIZE / BITS;

    static long pack(int[] directions) {
        long steps = 0;
        for (int step = 0; step < directions.length; step++) {
            steps |= (long) directions[step] << (BITS * step);
        }
        return steps;
    }

    public int direction(int step) {
        return (int) (steps >> (BITS * step)) & ((1 << BITS) - 1);
    }

    /** The site after so many steps. */
    public int site(int stepsTaken) {
        int site = SiteIndex.ORIGIN;
        for (int step = 0; step < stepsTaken; step++) {
            site += rules.frame().step(direction(step));
        }
        return site;
    }

    public int end() {
        return site(length);
    }

    public int bends() {
        int bends = 0;
        for (int step = 1; step < length; step++) {
            bends += direction(step) == direction(step - 1) ? 0 : 1;
        }
        return bends;
    }

    public int contacts() {
        int contacts = 0;
        for (int i = 0; i <= length; i++) {
            for (int j = i + 2; j <= length; j++) {
                contacts += rules.touch(site(i), site(j)) ? 1 : 0;
            }
        }
        return contacts;
    }

    /** The symmetries that map this centre to itself. */
    List<Symmetry> stabiliser() {
        return rules.frame().symmetries().stream().filter(this::isKeptBy).toList();
    }

    /** How many centres it stands for: an even number, since no centre is its own image through the origin. */
    public int orbit() {
        return rules.frame().symmetries().size() / stabiliser().size();
    }

    private boolean isKeptBy(Symmetry symmetry) {
        for (int step = 0; step < length; step++) {
            if (symmetry.direction(direction(symmetry.reverses() ? length - 1 - step : step)) != direction(step)) {
                return false;
            }
        }
        return true;
    }
}
