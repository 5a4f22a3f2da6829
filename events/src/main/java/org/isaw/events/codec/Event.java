package org.isaw.events.codec;

/** A record on a topic. */
public interface Event extends Versioned {
    /** The Kafka key, which is also the CloudEvents subject. */
    String key();

    /** The CloudEvents type, such as {@code org.isaw.table}. */
    String eventType();

    /** The CloudEvents id. It follows from the content, so that a repeat has the same one. */
    String eventId();
}
