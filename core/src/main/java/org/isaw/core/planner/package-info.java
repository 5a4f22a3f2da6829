/** Turns a question into chains, and chooses the engine that counts them. */
@NullMarked
package org.isaw.core.planner;

import org.jspecify.annotations.NullMarked;
