/** The enumerator as a Quarkus application: its start and stop, health checks and metrics. */
@NullMarked
package org.isaw.enumerator.app;

import org.jspecify.annotations.NullMarked;
