/** The present state and its changes, for any number of subscribers in bounded memory. */
@NullMarked
package org.isaw.analysis.feed;

import org.jspecify.annotations.NullMarked;
