/** Connects the backlog and the counting threads to the topics. */
@NullMarked
package org.isaw.enumerator.kafka;

import org.jspecify.annotations.NullMarked;
