/** Counts, T_U^inf and the sign of k_U at one slack, as exact functions of the length. */
@NullMarked
package org.isaw.core.closedform;

import org.jspecify.annotations.NullMarked;
