/** What a person at a terminal sees while waiting: progress and time left. */
@NullMarked
package org.isaw.cli.terminal;

import org.jspecify.annotations.NullMarked;
