/** Complete tables, and the estimates that precede them. */
@NullMarked
package org.isaw.events.tables;

import org.jspecify.annotations.NullMarked;
