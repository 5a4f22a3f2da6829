/** Turns tables into result events. */
@NullMarked
package org.isaw.analysis.results;

import org.jspecify.annotations.NullMarked;
