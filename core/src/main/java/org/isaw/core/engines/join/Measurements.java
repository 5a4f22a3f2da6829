package org.isaw.core.engines.join;

import org.isaw.core.problem.Problem;
import org.isaw.core.problem.lattice.BodyCentred;
import org.isaw.core.problem.lattice.Cubic;
import org.isaw.core.problem.lattice.FaceCentred;
import org.isaw.core.problem.lattice.Lattice;
import org.isaw.core.problem.lattice.Square;
import org.isaw.core.problem.lattice.Triangular;

/**
 * What {@code scripts/bench problems} found for a model on a lattice. No table depends on these.
 *
 * @param arm the longest arm that pays, at some millions of arms
 * @param longestOnAxis where a table takes some core-months, or outgrows a record
 * @param longestOffAxis the same for the other ends
 * @param growth the factor by which a step multiplies the walks
 * @param minute the length whose pairs of arms take one core a minute, on the axis
 * @param offAxis how many times as long the other ends take there
 */
record Measurements(int arm, int longestOnAxis, int longestOffAxis, double growth, double minute, double offAxis) {
    static Measurements of(Problem problem) {
        return problem.model().mayRevisit() ? revisiting(problem.lattice()) : avoiding(problem.lattice());
    }

    private static Measurements avoiding(Lattice lattice) {
        return switch (lattice) {
            case Cubic _ -> new Measurements(10, 32, 30, 4.68, 23.8, 52);
            case Square _ -> new Measurements(15, 44, 42, 2.64, 34.1, 17);
            case Triangular _ -> new Measurements(10, 30, 29, 4.15, 22.8, 7);
            case BodyCentred _ -> new Measurements(8, 25, 23, 6.53, 19.3, 38);
            case FaceCentred _ -> new Measurements(7, 20, 19, 10.04, 15.1, 18);
        };
    }

    private static Measurements revisiting(Lattice lattice) {
        return switch (lattice) {
            case Cubic _ -> new Measurements(8, 26, 24, 6, 20.2, 20);
            case Square _ -> new Measurements(10, 28, 28, 4, 23.6, 5.3);
            case Triangular _ -> new Measurements(8, 23, 23, 6, 18.45, 3.2);
            case BodyCentred _ -> new Measurements(7, 22, 21, 8, 17.8, 28);
            case FaceCentred _ -> new Measurements(6, 19, 18, 12, 14.75, 18.5);
        };
    }
}
