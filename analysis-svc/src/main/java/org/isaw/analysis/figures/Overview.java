package org.isaw.analysis.figures;

import java.util.List;
import org.isaw.events.results.ChainPoint;
import org.isaw.events.results.ClosedFormResult;

/** What the figures over many chains are drawn from. Closed forms exist only for the paper's model. */
public record Overview(List<ChainPoint> points, List<ClosedFormResult> closedForms) {}
