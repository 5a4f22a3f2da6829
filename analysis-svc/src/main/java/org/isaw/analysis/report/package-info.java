/** report.html, one self-contained file. Plain Java that needs no broker. */
@NullMarked
package org.isaw.analysis.report;

import org.jspecify.annotations.NullMarked;
