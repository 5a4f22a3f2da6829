/** The units that a worker has read and not yet answered, and the offsets that follow from them. */
@NullMarked
package org.isaw.enumerator.backlog;

import org.jspecify.annotations.NullMarked;
