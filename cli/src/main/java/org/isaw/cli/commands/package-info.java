/** One class for each subcommand, and the options that several of them share. */
@NullMarked
package org.isaw.cli.commands;

import org.jspecify.annotations.NullMarked;
