/** The threads that count units. */
@NullMarked
package org.isaw.enumerator.counting;

import org.jspecify.annotations.NullMarked;
