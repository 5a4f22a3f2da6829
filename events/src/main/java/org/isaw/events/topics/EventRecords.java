package org.isaw.events.topics;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.util.Arrays;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.isaw.events.codec.Event;
import org.isaw.events.codec.EventCodec;

/** Turns events into Kafka records, with CloudEvents 1.0 headers in binary mode. */
public final class EventRecords {
    private EventRecords() {}

    /** The record of an event; {@code source} names the sender, as in {@code aggregator}. */
    public static ProducerRecord<byte[], byte[]> of(Topic topic, Event event, String source) {
        return of(topic, event, source, EventCodec.encode(event));
    }

    /** The same, with the event's value already encoded. */
    public static ProducerRecord<byte[], byte[]> of(Topic topic, Event event, String source, byte[] value) {
        return new ProducerRecord<>(
                topic.topicName(), null, event.key().getBytes(UTF_8), value, headers(event, source, Instant.now()));
    }

    /** The record that removes a key from a compacted topic. */
    public static ProducerRecord<byte[], byte[]> tombstone(Topic topic, String key) {
        return new ProducerRecord<>(topic.topicName(), key.getBytes(UTF_8), null);
    }

    public static boolean isFrom(String source, Headers headers) {
        Header sender = headers.lastHeader("ce_source");
        return sender != null && Arrays.equals(sender.value(), ("/isaw/" + source).getBytes(UTF_8));
    }

    public static Headers headers(Event event, String source, Instant time) {
        return new RecordHeaders()
                .add("content-type", "application/json".getBytes(UTF_8))
                .add("ce_specversion", "1.0".getBytes(UTF_8))
                .add("ce_type", event.eventType().getBytes(UTF_8))
                .add("ce_source", ("/isaw/" + source).getBytes(UTF_8))
                .add("ce_id", event.eventId().getBytes(UTF_8))
                .add("ce_subject", event.key().getBytes(UTF_8))
                .add("ce_time", time.toString().getBytes(UTF_8));
    }
}
