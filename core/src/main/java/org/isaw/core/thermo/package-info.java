/** Stiffness, free path and thermodynamic functions from exact counts. */
@NullMarked
package org.isaw.core.thermo;

import org.jspecify.annotations.NullMarked;
