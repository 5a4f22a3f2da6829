package org.isaw.aggregator.streams;

import org.isaw.events.topics.Topic;
import org.jspecify.annotations.Nullable;

/** A record's value on its way to the one sink, with where it goes. */
@SuppressWarnings("ArrayRecordComponent") // The bytes are only passed on, and never compared.
record Outgoing(Topic topic, @Nullable Integer partition, byte @Nullable [] value) {}
