/** Wires the analysis service into Quarkus: settings, start and stop, health and metrics. */
@NullMarked
package org.isaw.analysis;

import org.jspecify.annotations.NullMarked;
