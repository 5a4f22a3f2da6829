/** Talks to a pipeline through its topics, as any other Kafka client could. */
@NullMarked
package org.isaw.cli.client;

import org.jspecify.annotations.NullMarked;
