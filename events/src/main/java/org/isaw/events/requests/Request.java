package org.isaw.events.requests;

import org.isaw.events.codec.Event;

/** A record on {@code isaw.requests}. People write these by hand, so {@link RequestParser} reads them. */
public sealed interface Request extends Event permits RunRequest, CancelRequest {}
