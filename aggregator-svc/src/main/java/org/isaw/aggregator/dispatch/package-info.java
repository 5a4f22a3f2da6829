/** Decides which unit goes to which partition, from what the workers report. No count depends on it. */
@NullMarked
package org.isaw.aggregator.dispatch;

import org.jspecify.annotations.NullMarked;
