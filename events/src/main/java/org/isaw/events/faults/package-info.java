/** Records that could not be used, and the wording of failures. */
@NullMarked
package org.isaw.events.faults;

import org.jspecify.annotations.NullMarked;
