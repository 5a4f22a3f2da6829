package org.isaw.analysis.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import org.isaw.analysis.state.ServiceState;
import org.isaw.events.faults.Reasons;
import org.isaw.events.topics.Topic;
import org.isaw.events.topics.TopicOptions;
import org.isaw.events.topics.Topics;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Reads every partition of the service's topics from the start into its state, until its thread is interrupted. */
final class TopicReader implements Runnable {
    private static final Logger LOG = Logger.getLogger(TopicReader.class);
    private static final Duration POLL = Duration.ofMillis(50);
    private static final Duration RETRY = Duration.ofSeconds(1);
    private static final Duration CATCH_UP_LIMIT = Duration.ofSeconds(20);

    /** A consumer is silent about a lost broker, so it is asked a question this often. */
    private static final Duration PROBE = Duration.ofSeconds(5);

    private final Clients clients;
    private final TopicOptions options;
    private final ServiceState state;
    private final DeadLetters deadLetters;
    private final Runnable onResultsAffected;
    private final Map<TopicPartition, Topic> topics = new HashMap<>();
    private final Map<TopicPartition, Long> positions = new HashMap<>();
    private final AtomicReference<CompletableFuture<Void>> nextRound = new AtomicReference<>(new CompletableFuture<>());
    private volatile boolean roundWanted;
    private volatile boolean loaded;
    private volatile @Nullable String trouble = "still reading the topics";

    TopicReader(
            Clients clients,
            TopicOptions options,
            ServiceState state,
            DeadLetters deadLetters,
            Runnable onResultsAffected) {
        this.clients = clients;
        this.options = options;
        this.state = state;
        this.deadLetters = deadLetters;
        this.onResultsAffected = onResultsAffected;
    }

    /** All who ask during one round share the next, which reads up to the topics' ends as they then are. */
    CompletableFuture<Void> catchUp() {
        CompletableFuture<Void> round = requireNonNull(nextRound.get());
        roundWanted = true;
        return round.copy().orTimeout(CATCH_UP_LIMIT.toMillis(), TimeUnit.MILLISECONDS);
    }

    boolean isLoaded() {
        return loaded;
    }

    Optional<String> trouble() {
        return Optional.ofNullable(trouble);
    }

    @Override
    public void run() {
        while (!Thread.currentThread().isInterrupted()) {
            try {
                findPartitions();
                follow();
            } catch (RuntimeException e) {
                if (Thread.currentThread().isInterrupted()) {
                    return;
                }
                retryAfter(e);
            }
        }
    }

    private void retryAfter(RuntimeException failure) {
        String words = "cannot read from the broker: " + Reasons.of(failure);
        if (!words.equals(trouble)) {
            LOG.warnf("The analysis service %s. It keeps trying.", words);
        }
        trouble = words;
        requireNonNull(nextRound.getAndSet(new CompletableFuture<>())).completeExceptionally(failure);
        try {
            Thread.sleep(RETRY);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void findPartitions() {
        Set<Topic> used = EnumSet.copyOf(ServiceState.TOPICS);
        used.add(Topic.DEAD_LETTERS);
        Admin admin = clients.admin();
        try {
            Map<Topic, Integer> partitions = Topics.ensure(admin, options, used);
            for (Topic topic : ServiceState.TOPICS) {
                for (int partition = 0; partition < requireNonNull(partitions.get(topic)); partition++) {
                    topics.put(new TopicPartition(topic.topicName(), partition), topic);
                }
            }
        } finally {
            admin.close(Duration.ZERO);
        }
    }

    private void follow() {
        // A question about offsets would wait behind the fetch in flight, so it has a consumer of its own.
        withConsumer(asker -> withConsumer(consumer -> {
            consumer.assign(topics.keySet());
            consumer.seekToBeginning(topics.keySet());
            positions.forEach(consumer::seek);
            while (true) {
                round(consumer, asker);
                long probeAt = System.nanoTime() + PROBE.toNanos();
                while (!roundWanted && System.nanoTime() - probeAt < 0) {
                    read(consumer);
                }
            }
        }));
    }

    private void withConsumer(java.util.function.Consumer<Consumer<byte[], byte[]>> work) {
        var consumer = clients.consumer();
        try {
            work.accept(consumer);
        } finally {
            // An interrupted thread could not close the consumer's sockets.
            boolean interrupted = Thread.interrupted();
            consumer.close(CloseOptions.timeout(Duration.ZERO));
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private void round(Consumer<byte[], byte[]> consumer, Consumer<byte[], byte[]> asker) {
        roundWanted = false;
        CompletableFuture<Void> round = requireNonNull(nextRound.getAndSet(new CompletableFuture<>()));
        try {
            List<Map.Entry<TopicPartition, Long>> ends =
                    new ArrayList<>(asker.endOffsets(topics.keySet()).entrySet());
            while (ends.stream().anyMatch(end -> consumer.position(end.getKey()) < end.getValue())) {
                read(consumer);
            }
        } catch (RuntimeException e) {
            round.completeExceptionally(e);
            throw e;
        }
        loaded = true;
        trouble = null;
        state.timePassed();
        round.complete(null);
    }

    private void read(Consumer<byte[], byte[]> consumer) {
        for (ConsumerRecord<byte[], byte[]> record : consumer.poll(POLL)) {
            TopicPartition partition = new TopicPartition(record.topic(), record.partition());
            Topic topic = requireNonNull(topics.get(partition));
            String key = record.key() == null ? "" : new String(record.key(), UTF_8);
            try {
                state.apply(topic, key, record.value(), Instant.ofEpochMilli(record.timestamp()));
            } catch (RuntimeException e) {
                deadLetters.report(consumer, record, Reasons.of(e));
            }
            positions.put(partition, record.offset() + 1);
            if (topic == Topic.TABLES || topic == Topic.POINTS || topic == Topic.RESULTS) {
                onResultsAffected.run();
            }
        }
    }
}
