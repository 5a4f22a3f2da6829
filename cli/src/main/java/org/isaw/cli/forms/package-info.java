/** Closed forms written out as text, JSON, LaTeX or SymPy. */
@NullMarked
package org.isaw.cli.forms;

import org.jspecify.annotations.NullMarked;
