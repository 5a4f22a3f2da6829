/** The topics: their names, their settings, their creation, and the headers on their records. */
@NullMarked
package org.isaw.events.topics;

import org.jspecify.annotations.NullMarked;
