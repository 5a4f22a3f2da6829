package org.isaw.core.thermo;

import java.util.Locale;

/** The sign of a quantity over all beta > 0. */
public enum Sign {
    NEGATIVE,
    POSITIVE,
    CHANGES,
    ZERO;

    /** The name in files and events. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
