package org.isaw.analysis.figures;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.isaw.core.join.FreeEnds;
import org.isaw.core.table.BadInputException;
import org.isaw.core.table.FreeEndTable;
import org.isaw.core.thermo.Model;
import org.isaw.core.thermo.Pulling;

/** Force-extension curves. No topic carries free-end counts, so short chains are counted here, each once. */
public final class ForceExtension {
    /** Beyond this a count would take longer than a page can wait. */
    public static final int LONGEST = 16;

    /** The force over T is in k_B per lattice spacing, and the extension in lattice spacings. */
    public record AtForce(double forceOverT, double meanExtension) {}

    public record Curve(int n, double beta, List<AtForce> curve) {}

    private final Map<Integer, FreeEndTable> tables = new ConcurrentHashMap<>();

    public Curve curve(int n, double beta, Model model) {
        if (n < 1 || n > LONGEST) {
            throw new BadInputException("n must be from 1 to " + LONGEST + " here, but is " + n
                    + ": for longer chains use 'isaw count --ends free' and 'isaw analyse'");
        }
        FreeEndTable table = tables.computeIfAbsent(n, length -> FreeEnds.count(length, 1));
        return new Curve(
                n,
                beta,
                Pulling.of(table, model).curves(List.of(beta), Pulling.FORCES).stream()
                        .map(point -> new AtForce(point.forceOverT(), point.meanExtension()))
                        .toList());
    }
}
