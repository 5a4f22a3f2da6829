/** The tables shipped with isaw, which the dashboard can show but no run is answered from. */
@NullMarked
package org.isaw.analysis.shipped;

import org.jspecify.annotations.NullMarked;
