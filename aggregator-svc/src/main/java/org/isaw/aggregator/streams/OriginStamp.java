package org.isaw.aggregator.streams;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.processor.api.RecordMetadata;
import org.isaw.aggregator.ledger.Input;
import org.isaw.events.codec.EventCodec;
import org.isaw.events.topics.Topic;

/** Notes in a header where a record came from, since the ledger may get it by way of another topic. */
final class OriginStamp extends ContextualProcessor<byte[], byte[], byte[], byte[]> {
    private static final String HEADER = "isaw-origin-1";
    private static final int LONGEST_KEY = 256;

    @Override
    public void process(Record<byte[], byte[]> record) {
        RecordMetadata origin = context().recordMetadata().orElseThrow();
        String stamp = origin.topic() + " " + origin.partition() + " " + origin.offset();
        // Streams drops a record without a key, and fails on one that the header makes too large.
        context()
                .forward(new Record<>(
                        record.key() == null ? new byte[0] : start(record.key(), LONGEST_KEY),
                        record.value() == null ? null : start(record.value(), EventCodec.MAX_BYTES),
                        record.timestamp(),
                        new RecordHeaders().add(HEADER, stamp.getBytes(UTF_8))));
    }

    private static byte[] start(byte[] bytes, int most) {
        return bytes.length > most ? Arrays.copyOf(bytes, most) : bytes;
    }

    static Input.Received read(Record<byte[], byte[]> record) {
        String[] origin = new String(record.headers().lastHeader(HEADER).value(), UTF_8).split(" ", -1);
        Topic topic = LedgerTopology.SOURCES.stream()
                .filter(source -> source.topicName().equals(origin[0]))
                .findFirst()
                .orElseThrow();
        return new Input.Received(
                topic,
                Integer.parseInt(origin[1]),
                Long.parseLong(origin[2]),
                record.timestamp(),
                record.key().length == 0 ? null : record.key(),
                record.value());
    }
}
