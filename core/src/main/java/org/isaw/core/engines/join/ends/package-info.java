/** The end points that are wanted, and how the pairs counted for them become a table. */
@NullMarked
package org.isaw.core.engines.join.ends;

import org.jspecify.annotations.NullMarked;
