package org.isaw.events.topics;

import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.errors.TimeoutException;
import org.isaw.events.faults.Reasons;
import org.jspecify.annotations.Nullable;

/** Keeps a service's topics in being, and knows in plain words what is wrong while the broker cannot be used. */
public final class BrokerWatch implements AutoCloseable {
    private static final int PATIENCE_MILLIS = 10_000;

    private final Map<String, Object> kafka;
    private final TopicOptions options;
    private final Collection<Topic> topics;
    private final Consumer<String> warn;
    private @Nullable Admin admin;
    private volatile Optional<String> trouble = Optional.of("connecting to the broker");

    /** {@code warn} hears of each new trouble once. */
    public BrokerWatch(
            Map<String, Object> kafka, TopicOptions options, Collection<Topic> topics, Consumer<String> warn) {
        this.kafka = new HashMap<>(kafka);
        this.kafka.putIfAbsent(AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG, PATIENCE_MILLIS);
        this.kafka.putIfAbsent(AdminClientConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, PATIENCE_MILLIS);
        this.options = options;
        this.topics = topics;
        this.warn = warn;
    }

    /** The partitions of each topic, or nothing if the broker cannot be used now. Call it from one thread. */
    public Optional<Map<Topic, Integer>> check() {
        return attempt(client -> Topics.ensure(client, options, topics));
    }

    /** An id that differs between brokers' data, and between a topic and one made later under its name. */
    public Optional<String> identityOf(Topic topic) {
        return attempt(client -> Topics.await(
                        client.describeTopics(List.of(topic.topicName())).allTopicNames())
                .values()
                .iterator()
                .next()
                .topicId()
                .toString());
    }

    private <T> Optional<T> attempt(Function<Admin, T> call) {
        try {
            if (admin == null) {
                admin = Admin.create(kafka);
            }
            T answer = call.apply(admin);
            trouble = Optional.empty();
            return Optional.of(answer);
        } catch (InterruptException e) {
            return Optional.empty();
        } catch (KafkaException e) {
            String broker = "the broker at " + kafka.get(AdminClientConfig.BOOTSTRAP_SERVERS_CONFIG);
            Optional<String> now = Optional.of(
                    e instanceof TimeoutException
                            ? broker + " does not answer; trying again"
                            : broker + " cannot be used: " + Reasons.of(e));
            if (!now.equals(trouble)) {
                warn.accept(now.get());
            }
            trouble = now;
            return Optional.empty();
        }
    }

    public Optional<String> trouble() {
        return trouble;
    }

    @Override
    public void close() {
        if (admin != null) {
            admin.close(Duration.ZERO);
        }
    }
}
