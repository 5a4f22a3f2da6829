package org.isaw.cli.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.isaw.events.codec.BadRecordException;
import org.isaw.events.codec.EventCodec;
import org.isaw.events.topics.Topic;

/** The latest committed record of each key in some compacted topics. A record is decoded only when it is asked for. */
final class LatestRecords implements AutoCloseable {
    private static final Duration POLL = Duration.ofMillis(250);
    private static final Duration LONGEST_SILENCE = Duration.ofSeconds(60);

    private final KafkaConsumer<byte[], byte[]> consumer;
    private final List<TopicPartition> partitions;
    private final Map<String, Map<String, byte[]>> byTopic = new HashMap<>();

    LatestRecords(KafkaAccess kafka, List<Topic> topics) {
        Map<String, Object> config = kafka.clientConfig();
        config.remove(ConsumerConfig.GROUP_ID_CONFIG);
        config.put(ConsumerConfig.ISOLATION_LEVEL_CONFIG, "read_committed");
        config.put(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG, "earliest");
        config.put(ConsumerConfig.ALLOW_AUTO_CREATE_TOPICS_CONFIG, false);
        config.put(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG, (int) POLL.toMillis());
        consumer = new KafkaConsumer<>(config, new ByteArrayDeserializer(), new ByteArrayDeserializer());
        partitions = topics.stream()
                .flatMap(topic -> consumer.partitionsFor(topic.topicName()).stream())
                .map(partition -> new TopicPartition(partition.topic(), partition.partition()))
                .toList();
        consumer.assign(partitions);
    }

    /** Whether anything was read. */
    boolean poll() {
        var records = consumer.poll(POLL);
        for (ConsumerRecord<byte[], byte[]> record : records) {
            if (record.key() != null) {
                Map<String, byte[]> latest = byTopic.computeIfAbsent(record.topic(), _ -> new HashMap<>());
                latest.compute(new String(record.key(), UTF_8), (_, _) -> record.value());
            }
        }
        return !records.isEmpty();
    }

    void catchUp() throws IOException {
        Map<TopicPartition, Long> ends = consumer.endOffsets(partitions);
        long lastHeard = System.nanoTime();
        while (ends.entrySet().stream().anyMatch(end -> consumer.position(end.getKey()) < end.getValue())) {
            if (poll()) {
                lastHeard = System.nanoTime();
            } else if (System.nanoTime() - lastHeard > LONGEST_SILENCE.toNanos()) {
                throw new IOException("the broker has stopped answering");
            }
        }
    }

    boolean brokerAnswers(Duration patience) {
        try {
            consumer.endOffsets(partitions, patience);
            return true;
        } catch (TimeoutException _) {
            return false;
        }
    }

    Set<String> keys(Topic topic) {
        return latest(topic).keySet();
    }

    /** A record that cannot be read counts as absent: anyone may have written it. */
    <T> Optional<T> get(Topic topic, String key, Class<T> type) {
        try {
            return Optional.ofNullable(latest(topic).get(key)).map(json -> EventCodec.decode(json, type));
        } catch (BadRecordException _) {
            return Optional.empty();
        }
    }

    private Map<String, byte[]> latest(Topic topic) {
        return byTopic.getOrDefault(topic.topicName(), Map.of());
    }

    @Override
    public void close() {
        consumer.close(CloseOptions.timeout(Duration.ZERO));
    }
}
