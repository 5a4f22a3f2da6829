package org.isaw.core.thermo;

import java.util.List;
import org.isaw.core.table.Chain;

/**
 * All that follows from the counts of one chain.
 *
 * @param curve sorted by beta
 * @param missingNeighbours the chains at r - 2 and r + 2 that the stiffness needs and the table lacks
 */
public record ChainAnalysis(
        Chain chain, Model model, Summary summary, List<CurvePoint> curve, List<Chain> missingNeighbours) {
    public ChainAnalysis {
        curve = List.copyOf(curve);
        missingNeighbours = List.copyOf(missingNeighbours);
    }
}
