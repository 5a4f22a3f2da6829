/** A run is one request: the jobs that it waits for, and the status that it shows. */
@NullMarked
package org.isaw.aggregator.runs;

import org.jspecify.annotations.NullMarked;
