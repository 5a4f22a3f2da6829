package org.isaw.core.closedform;

import java.util.List;
import java.util.Optional;

/**
 * The chains of one slack, r = n - slack, as exact functions of n.
 *
 * <p>Each {@code validFrom} is the least n from which a form equals the true counts at every length. It is never below
 * the shortest chain that the form speaks of.
 *
 * @param validFrom where all of {@code counts} hold, and every cell that they leave out is empty
 * @param counts W_{n,m,b}, sorted by m and then b
 * @param contacts W_{n,m}, sorted by m
 * @param tuInfinity absent, like {@code signs}, at slack 0, which has no stiffness
 */
public record ClosedForm(
        int slack,
        int validFrom,
        List<Cell> counts,
        List<Contacts> contacts,
        Optional<TuInfinity> tuInfinity,
        Optional<Signs> signs) {
    public ClosedForm {
        counts = List.copyOf(counts);
        contacts = List.copyOf(contacts);
    }

    /** The walks with {@code m} contacts and {@code b} bends. */
    public record Cell(int m, int b, Polynomial walks, int validFrom) {}

    /** The walks with {@code m} contacts. */
    public record Contacts(int m, Polynomial walks, int validFrom) {}
}
