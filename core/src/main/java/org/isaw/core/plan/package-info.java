/** A count cut into units of work, and a runner for one machine. */
@NullMarked
package org.isaw.core.plan;

import org.jspecify.annotations.NullMarked;
