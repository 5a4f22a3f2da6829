/** The physics options and result files that run and analyse share. */
@NullMarked
package org.isaw.cli.physics;

import org.jspecify.annotations.NullMarked;
