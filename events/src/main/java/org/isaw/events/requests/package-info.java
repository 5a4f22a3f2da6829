/** What people ask of the pipeline, how it is read, and the limits on it. */
@NullMarked
package org.isaw.events.requests;

import org.jspecify.annotations.NullMarked;
