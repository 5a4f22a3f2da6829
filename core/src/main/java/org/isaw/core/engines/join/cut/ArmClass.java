package org.isaw.core.engines.join.cut;

import java.util.Objects;

/**
 * All that the table needs to know of an arm, packed into one number: the x of its tip, how many symmetric arms it stands
 * for, and its own bends and contacts. The fields of a head and a tail add up to those of the arm.
 */
public final class ArmClass {
    public static final int CONTACTS_LIMIT = 128;
    static final int BENDS_LIMIT = 16;

    /** No lattice has more symmetries that keep both the axis and a step. */
    private static final int MOST_COPIES = 8;

    public static final int CONTACT = 1;
    public static final int BEND = CONTACTS_LIMIT;
    private static final int COPY = BEND * BENDS_LIMIT;
    private static final int X = COPY * MOST_COPIES;

    private ArmClass() {}

    /** An arm without contacts or bends that has its tip at the x of {@code site}. */
    public static int at(int site, int copies) {
        return X * (site % SiteIndex.SIDE) + COPY * Objects.checkIndex(copies - 1, MOST_COPIES);
    }

    public static int shiftedInX(int dx) {
        return X * dx;
    }

    /** Counted from the edge of the lattice, so only differences mean anything. */
    public static int x(int armClass) {
        return armClass / X;
    }

    public static int contacts(int armClass) {
        return armClass % BEND;
    }

    public static int withoutContacts(int armClass) {
        return armClass - contacts(armClass);
    }

    public static boolean hasOneMoreContact(int armClass, int other) {
        return armClass == other + CONTACT && contacts(armClass) > 0;
    }

    public static int bends(int armClass) {
        return armClass % COPY / BEND;
    }

    public static int copies(int armClass) {
        return 1 + armClass % X / COPY;
    }
}
