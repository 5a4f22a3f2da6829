/** What the aggregator and the enumerators tell each other. */
@NullMarked
package org.isaw.events.work;

import org.jspecify.annotations.NullMarked;
