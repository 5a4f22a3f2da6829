/** Exact tables of walks by length, distance, contacts and bends. */
@NullMarked
package org.isaw.core.table;

import org.jspecify.annotations.NullMarked;
