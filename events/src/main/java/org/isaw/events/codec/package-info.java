/** The JSON form of every record. */
@NullMarked
package org.isaw.events.codec;

import org.jspecify.annotations.NullMarked;
