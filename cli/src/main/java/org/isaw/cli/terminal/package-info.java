/** What a person at a terminal sees: progress, time left, and the state of runs. */
@NullMarked
package org.isaw.cli.terminal;

import org.jspecify.annotations.NullMarked;
