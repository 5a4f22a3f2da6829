/** Lists the arms that lead from a centre into a column. */
@NullMarked
package org.isaw.core.engines.join.arms;

import org.jspecify.annotations.NullMarked;
