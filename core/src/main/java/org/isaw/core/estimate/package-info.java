/** What a count will cost, measured on this machine. */
@NullMarked
package org.isaw.core.estimate;

import org.jspecify.annotations.NullMarked;
