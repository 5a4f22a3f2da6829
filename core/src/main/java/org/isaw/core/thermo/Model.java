package org.isaw.core.thermo;

import java.math.BigDecimal;
import org.isaw.core.table.BadInputException;

/**
 * How counts become physics: a walk weighs exp(-beta (m + bendEnergy b)), and {@code stiffness} defines k.
 *
 * @param bendEnergy the cost of a bend in contact energies: from -100 to 100, with at most six decimals
 */
public record Model(BigDecimal bendEnergy, Stiffness stiffness) {
    private static final BigDecimal LARGEST_BEND_ENERGY = BigDecimal.valueOf(100);
    private static final int MOST_DECIMALS = 6;

    public static final Model PAPER = new Model(BigDecimal.ZERO, Stiffness.PAPER);

    public Model {
        if (bendEnergy.abs().compareTo(LARGEST_BEND_ENERGY) > 0) {
            throw new BadInputException("the bend energy must be between -100 and 100, but is " + bendEnergy);
        }
        bendEnergy = bendEnergy.stripTrailingZeros();
        if (bendEnergy.scale() > MOST_DECIMALS) {
            throw new BadInputException("the bend energy may have at most 6 decimals, but is " + bendEnergy);
        }
        bendEnergy = bendEnergy.setScale(Math.max(0, bendEnergy.scale()));
    }

    public static Model parse(String bendEnergy, String stiffness) {
        try {
            return new Model(new BigDecimal(bendEnergy.strip()), Stiffness.parse(stiffness));
        } catch (NumberFormatException e) {
            throw new BadInputException("the bend energy must be a number such as 0.5, but is '" + bendEnergy + "'");
        }
    }

    public boolean hasBendEnergy() {
        return bendEnergy.signum() != 0;
    }

    /** One line for the head of a table or the caption of a figure. */
    public String describe() {
        String differences = stiffness == Stiffness.PAPER ? "Z" : "the free energy";
        return "stiffness: %s (differences of %s); bend energy: %s"
                .formatted(stiffness.label(), differences, bendEnergy.toPlainString());
    }
}
