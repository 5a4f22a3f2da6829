/** The folder in which a pipeline keeps its work between starts. */
@NullMarked
package org.isaw.cli.data;

import org.jspecify.annotations.NullMarked;
