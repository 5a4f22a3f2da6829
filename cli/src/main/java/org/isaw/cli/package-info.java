/** The isaw command: its entry point, its list of subcommands and its exit codes. */
@NullMarked
package org.isaw.cli;

import org.jspecify.annotations.NullMarked;
