/** Pairs the arms of two columns: arranges them for the kernel, and spares it what it can. */
@NullMarked
package org.isaw.core.engines.join.pairs;

import org.jspecify.annotations.NullMarked;
