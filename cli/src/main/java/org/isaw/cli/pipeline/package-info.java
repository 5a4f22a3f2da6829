/** Starts and stops the broker and the three services in one process. */
@NullMarked
package org.isaw.cli.pipeline;

import org.jspecify.annotations.NullMarked;
