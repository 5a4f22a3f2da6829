/** The HTTP routes. */
@NullMarked
package org.isaw.analysis.http;

import org.jspecify.annotations.NullMarked;
