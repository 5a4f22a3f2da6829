/** Cuts a count into units of work and chooses the engine. */
@NullMarked
package org.isaw.core.plan;

import org.jspecify.annotations.NullMarked;
