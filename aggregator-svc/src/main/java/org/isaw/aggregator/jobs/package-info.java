/** A job is the counting of one plan: which units are out, which are merged, and their sum. */
@NullMarked
package org.isaw.aggregator.jobs;

import org.jspecify.annotations.NullMarked;
