/** Finds the files of the dashboard, which lie beside this package as resources. */
@NullMarked
package org.isaw.analysis.dashboard;

import org.jspecify.annotations.NullMarked;
