/** Checks a table against independent methods and published counts. */
@NullMarked
package org.isaw.core.verify;

import org.jspecify.annotations.NullMarked;
