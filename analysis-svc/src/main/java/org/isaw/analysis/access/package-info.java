/** Decides who may read, and who may start and cancel runs. */
@NullMarked
package org.isaw.analysis.access;

import org.jspecify.annotations.NullMarked;
