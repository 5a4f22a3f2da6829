/** What the service knows, rebuilt from the compacted topics at every start. */
@NullMarked
package org.isaw.analysis.state;

import org.jspecify.annotations.NullMarked;
