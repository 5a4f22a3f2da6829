/** Where a walk is cut, in the join's own coordinates: centres, arms and columns, and their symmetries. */
@NullMarked
package org.isaw.core.engines.join.cut;

import org.jspecify.annotations.NullMarked;
