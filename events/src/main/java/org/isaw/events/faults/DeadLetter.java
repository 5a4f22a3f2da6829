package org.isaw.events.faults;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import org.isaw.events.codec.Event;
import org.isaw.events.codec.Excerpts;
import org.jspecify.annotations.Nullable;

/**
 * A record that a service could not use, and why.
 *
 * @param recordKey the start of its key, read as UTF-8
 * @param excerpt the start of its value, read as UTF-8; the whole is at {@code offset} until retention drops it
 * @param bytes the size of its value
 */
public record DeadLetter(
        String service,
        String topic,
        int partition,
        long offset,
        String reason,
        @Nullable String recordKey,
        @Nullable String excerpt,
        int bytes,
        Instant at)
        implements Event {
    private static final int KEY_BYTES = 256;
    private static final int EXCERPT_BYTES = 4096;
    private static final int LONGEST_REASON = 1000;

    public static DeadLetter of(
            String service,
            String topic,
            int partition,
            long offset,
            byte @Nullable [] key,
            byte @Nullable [] value,
            String reason,
            Instant at) {
        return new DeadLetter(
                service,
                topic,
                partition,
                offset,
                Excerpts.line(reason, LONGEST_REASON),
                start(key, KEY_BYTES),
                start(value, EXCERPT_BYTES),
                value == null ? 0 : value.length,
                at);
    }

    private static @Nullable String start(byte @Nullable [] bytes, int most) {
        return bytes == null ? null : new String(bytes, 0, Math.min(bytes.length, most), UTF_8);
    }

    @Override
    public String key() {
        return topic + "/" + partition + "/" + offset;
    }

    @Override
    public String eventType() {
        return "org.isaw.dead-letter";
    }

    @Override
    public String eventId() {
        return key();
    }
}
