/** Reads the compacted topics into the service's state, and writes requests and results. */
@NullMarked
package org.isaw.analysis.kafka;

import org.jspecify.annotations.NullMarked;
