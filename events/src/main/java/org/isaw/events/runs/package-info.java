/** The state of a run, as published on isaw.status. */
@NullMarked
package org.isaw.events.runs;

import org.jspecify.annotations.NullMarked;
