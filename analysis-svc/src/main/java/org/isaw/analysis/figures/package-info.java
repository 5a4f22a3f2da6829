/** The numbers behind the figures, shared by the dashboard and the report. */
@NullMarked
package org.isaw.analysis.figures;

import org.jspecify.annotations.NullMarked;
