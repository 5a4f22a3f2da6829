package org.isaw.aggregator.streams;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Function;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.streams.StreamsConfig;
import org.isaw.events.broker.ClientSettings;
import org.isaw.events.settings.Settings;
import org.isaw.events.topics.TopicOptions;
import org.isaw.events.topics.Topics;

/**
 * How the aggregator's Streams application is set up.
 *
 * @param instanceId a stable group identity, with which a restart need not wait for the old member to time out
 */
public record StreamsSettings(ClientSettings kafka, TopicOptions topics, Path stateDir, Optional<String> instanceId) {
    private static final int COMMIT_MILLIS = 1000;

    public static StreamsSettings from(ClientSettings kafka, Function<String, Optional<String>> lookup) {
        Settings settings = new Settings("isaw.aggregator.", lookup);
        return new StreamsSettings(
                kafka,
                TopicOptions.from(lookup),
                settings.text("state-dir")
                        .map(Path::of)
                        .orElse(Path.of(System.getProperty("java.io.tmpdir"), Topics.AGGREGATOR_ID)),
                settings.text("instance-id"));
    }

    /** The id of its one thread's consumer in the group. */
    Optional<String> memberId() {
        return instanceId.map(id -> id + "-1");
    }

    /** Each changelog's store has a folder of its own, so that it is never continued from another's. */
    Properties properties(String changelogId) {
        Properties properties = new Properties();
        // Workers hold four seconds of work, so the next units can wait and share a commit. Urgent steps ask for one.
        properties.put(StreamsConfig.COMMIT_INTERVAL_MS_CONFIG, COMMIT_MILLIS);
        properties.put(StreamsConfig.POLL_MS_CONFIG, 100);
        properties.put(StreamsConfig.MAX_TASK_IDLE_MS_CONFIG, -1);
        properties.put(StreamsConfig.NUM_STANDBY_REPLICAS_CONFIG, 1);
        properties.put(StreamsConfig.restoreConsumerPrefix(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG), 100);
        properties.put(ConsumerConfig.MAX_POLL_RECORDS_CONFIG, 100);
        properties.put(ConsumerConfig.SESSION_TIMEOUT_MS_CONFIG, 10_000);
        properties.put(ConsumerConfig.HEARTBEAT_INTERVAL_MS_CONFIG, 1000);
        // A killed aggregator's last transaction holds up readers this long at most.
        properties.put(ProducerConfig.TRANSACTION_TIMEOUT_CONFIG, 20_000);
        // A slow broker turns a transaction's first batch away, and would then refuse those sent behind it too.
        properties.put(ProducerConfig.MAX_IN_FLIGHT_REQUESTS_PER_CONNECTION, 1);
        // Nobody reads a record before its commit, which sends all that waits. Large batches spare the disk.
        properties.put(ProducerConfig.BATCH_SIZE_CONFIG, 128 << 10);
        properties.put(ProducerConfig.LINGER_MS_CONFIG, COMMIT_MILLIS);
        // Streams stays in its group when it stops, which only a member with a fixed id has a use for.
        properties.put(StreamsConfig.mainConsumerPrefix("internal.leave.group.on.close"), instanceId.isEmpty());
        topics.replicas()
                .ifPresent(replicas -> properties.put(StreamsConfig.REPLICATION_FACTOR_CONFIG, (int) replicas));
        properties.putAll(kafka.over(Map.of()));
        putTimeouts(properties, StreamsConfig.ADMIN_CLIENT_PREFIX, kafka.admin());
        putTimeouts(
                properties,
                StreamsConfig.PRODUCER_PREFIX,
                kafka.producer(Map.of(
                        ProducerConfig.DELIVERY_TIMEOUT_MS_CONFIG,
                        Integer.MAX_VALUE,
                        ProducerConfig.LINGER_MS_CONFIG,
                        COMMIT_MILLIS)));
        properties.put(StreamsConfig.NUM_STREAM_THREADS_CONFIG, 1);
        properties.put(StreamsConfig.APPLICATION_ID_CONFIG, Topics.AGGREGATOR_ID);
        properties.put(StreamsConfig.PROCESSING_GUARANTEE_CONFIG, StreamsConfig.EXACTLY_ONCE_V2);
        properties.put(
                StreamsConfig.STATE_DIR_CONFIG,
                stateDir.resolve("of-" + changelogId).toString());
        properties.put(StreamsConfig.mainConsumerPrefix(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG), "earliest");
        properties.put(StreamsConfig.producerPrefix(ProducerConfig.ACKS_CONFIG), "all");
        instanceId.ifPresent(
                id -> properties.put(StreamsConfig.mainConsumerPrefix(ConsumerConfig.GROUP_INSTANCE_ID_CONFIG), id));
        return properties;
    }

    /** Streams hands the user's time limits to every client, and some refuse what others take. */
    private static void putTimeouts(Properties properties, String prefix, Map<String, Object> client) {
        client.forEach((key, value) -> {
            if (key.endsWith(".timeout.ms")) {
                properties.putIfAbsent(prefix + key, value);
            }
        });
    }
}
