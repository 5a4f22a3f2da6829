package org.isaw.core.thermo;

import java.util.Locale;
import org.isaw.core.table.BadInputException;

/** What the finite differences in r, which define the stiffness and the force, are taken of. */
public enum Stiffness {
    /** Of the partition function Z, as Shirai and Sakumichi do. */
    PAPER("paper"),
    /** Of the free energy, -T ln Z. */
    FREE_ENERGY("free-energy");

    private final String label;

    Stiffness(String label) {
        this.label = label;
    }

    /** The name in options, files and events. */
    public String label() {
        return label;
    }

    public static Stiffness parse(String text) {
        String wanted = text.strip().toLowerCase(Locale.ROOT).replace('_', '-');
        for (Stiffness stiffness : values()) {
            if (stiffness.label.equals(wanted)) {
                return stiffness;
            }
        }
        throw new BadInputException("the stiffness must be 'paper' or 'free-energy', but is '" + text + "'");
    }
}
