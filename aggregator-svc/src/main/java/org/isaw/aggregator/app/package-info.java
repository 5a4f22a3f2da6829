/** The aggregator as a Quarkus application: its start and stop, health checks, metrics and logs. */
@NullMarked
package org.isaw.aggregator.app;

import org.jspecify.annotations.NullMarked;
