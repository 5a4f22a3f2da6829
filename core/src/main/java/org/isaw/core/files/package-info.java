/** The counts, summary and curves files, and the folder that receives them. */
@NullMarked
package org.isaw.core.files;

import org.jspecify.annotations.NullMarked;
