/** The physics that follows from the tables. A value that does not exist is left out, and is never NaN or 0. */
@NullMarked
package org.isaw.events.results;

import org.jspecify.annotations.NullMarked;
