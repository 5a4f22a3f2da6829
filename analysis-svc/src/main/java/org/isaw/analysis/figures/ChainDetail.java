package org.isaw.analysis.figures;

import java.util.List;
import org.isaw.core.table.Count;
import org.isaw.events.results.ChainResult;

/** What the figures of one chain are drawn from. */
public record ChainDetail(ChainResult result, List<Count> counts) {}
