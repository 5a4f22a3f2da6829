/** The Kafka broker that runs inside the isaw process. */
@NullMarked
package org.isaw.cli.broker;

import org.jspecify.annotations.NullMarked;
