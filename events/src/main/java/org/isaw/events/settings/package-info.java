/** Reads isaw's settings without a framework, so that the services and the commands read them alike. */
@NullMarked
package org.isaw.events.settings;

import org.jspecify.annotations.NullMarked;
