package org.isaw.enumerator.kafka;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRebalanceListener;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TimeoutException;
import org.isaw.enumerator.backlog.Backlog;
import org.isaw.enumerator.backlog.Bookmark;
import org.isaw.events.codec.BadRecordException;
import org.isaw.events.codec.EventCodec;
import org.isaw.events.faults.DeadLetter;
import org.isaw.events.faults.Reasons;
import org.isaw.events.topics.EventRecords;
import org.isaw.events.topics.Topic;
import org.isaw.events.work.Dispatch;
import org.isaw.events.work.Unit;
import org.isaw.events.work.Withdrawal;
import org.jboss.logging.Logger;

/** Reads {@code isaw.units} into the backlog, and commits what has been answered. It never counts, so it never lags. */
final class UnitFeed implements ConsumerRebalanceListener {
    private static final Logger LOG = Logger.getLogger(UnitFeed.class);
    private static final Duration COMMIT_PATIENCE = Duration.ofSeconds(2);

    private final Consumer<byte[], byte[]> consumer;
    private final Backlog backlog;
    private final Publisher publisher;
    private final Map<TopicPartition, Bookmark> resumedFrom = new HashMap<>();
    private final Map<TopicPartition, OffsetAndMetadata> committed = new HashMap<>();
    private final List<DeadLetter> rejected = new ArrayList<>();
    private final Map<TopicPartition, Long> unknownBefore = new HashMap<>();
    private final List<Integer> skipped = new ArrayList<>();
    private boolean joined;

    UnitFeed(Consumer<byte[], byte[]> consumer, Backlog backlog, Publisher publisher) {
        this.consumer = consumer;
        this.backlog = backlog;
        this.publisher = publisher;
    }

    void subscribe() {
        consumer.subscribe(List.of(Topic.UNITS.topicName()), this);
    }

    boolean hasJoined() {
        return joined;
    }

    List<Integer> partitions() {
        return resumedFrom.keySet().stream()
                .map(TopicPartition::partition)
                .sorted()
                .toList();
    }

    /** The partitions, since the last call, whose earlier units will not be counted unless they are sent again. */
    List<Integer> takeSkipped() {
        List<Integer> taken = List.copyOf(skipped);
        skipped.clear();
        return taken;
    }

    /** Commits nothing more: its offsets are those of a topic that is gone. */
    void forgetPlaces() {
        resumedFrom.clear();
    }

    void poll(Duration patience) {
        ConsumerRecords<byte[], byte[]> records = consumer.poll(patience);
        // No thread starts a unit until the withdrawals that came with it have been read too.
        synchronized (backlog) {
            for (TopicPartition partition : records.partitions()) {
                List<ConsumerRecord<byte[], byte[]>> batch = records.records(partition);
                // Reading starts at the bookmark, unless the broker has lost the end of the log that it describes.
                if (batch.getFirst().offset()
                        < resumedFrom.getOrDefault(partition, Bookmark.NONE).offset()) {
                    resumedFrom.put(partition, Bookmark.NONE);
                }
                Bookmark bookmark = resumedFrom.getOrDefault(partition, Bookmark.NONE);
                batch.forEach(record -> read(record, bookmark));
            }
        }
        rejected.forEach(letter -> publisher.send(Topic.DEAD_LETTERS, letter, () -> {}));
        rejected.clear();
    }

    private void read(ConsumerRecord<byte[], byte[]> record, Bookmark bookmark) {
        if (bookmark.isAnswered(record.offset()) || isLeftToTheLedger(record)) {
            return;
        }
        try {
            switch (EventCodec.decode(record.value(), Dispatch.class)) {
                case Unit unit -> {
                    publisher.answerLike(unit);
                    backlog.offer(unit, record.partition(), record.offset());
                }
                case Withdrawal withdrawal -> backlog.withdraw(withdrawal, record.partition());
            }
        } catch (BadRecordException e) {
            DeadLetter letter = DeadLetter.of(
                    Worker.SERVICE,
                    record.topic(),
                    record.partition(),
                    record.offset(),
                    record.key(),
                    record.value(),
                    Reasons.of(e),
                    Instant.now());
            LOG.warnf("dead letter %s: %s", letter.key(), letter.reason());
            rejected.add(letter);
        }
    }

    /**
     * Kafka forgets the offsets of a group that has been away for a week, and most units on the topic are then long
     * finished. The ledger knows which are not, and sends those again.
     */
    private boolean isLeftToTheLedger(ConsumerRecord<byte[], byte[]> record) {
        return record.offset() < unknownBefore.getOrDefault(new TopicPartition(record.topic(), record.partition()), 0L)
                && EventRecords.isFrom("aggregator", record.headers());
    }

    /** A commit that fails is made again with the next, and at worst costs some repeated units. */
    void commitSoon() {
        Map<TopicPartition, OffsetAndMetadata> offsets = offsets(resumedFrom.keySet());
        offsets.entrySet().removeAll(committed.entrySet());
        if (!offsets.isEmpty()) {
            committed.putAll(offsets);
            consumer.commitAsync(offsets, (_, fault) -> {
                if (fault != null) {
                    committed.clear();
                }
            });
        }
    }

    private Map<TopicPartition, OffsetAndMetadata> offsets(Collection<TopicPartition> partitions) {
        Map<Integer, SortedSet<Long>> open = backlog.openOffsets();
        Map<TopicPartition, OffsetAndMetadata> offsets = new HashMap<>();
        for (TopicPartition partition : partitions) {
            try {
                Bookmark bookmark = resumedFrom
                        .getOrDefault(partition, Bookmark.NONE)
                        .advance(
                                consumer.position(partition, Duration.ZERO),
                                open.getOrDefault(partition.partition(), Collections.emptySortedSet()));
                offsets.put(partition, new OffsetAndMetadata(bookmark.offset(), bookmark.metadata()));
            } catch (TimeoutException e) {
                LOG.debugf("nothing has been read from %s yet", partition);
            }
        }
        return offsets;
    }

    @Override
    public void onPartitionsAssigned(Collection<TopicPartition> partitions) {
        joined = true;
        partitions.forEach(partition -> resumedFrom.put(partition, Bookmark.NONE));
        try {
            Set<TopicPartition> unmarked = new HashSet<>(partitions);
            consumer.committed(Set.copyOf(partitions), COMMIT_PATIENCE).forEach((partition, offset) -> {
                if (offset != null) {
                    resumedFrom.put(partition, Bookmark.parse(offset.metadata()));
                    unmarked.remove(partition);
                }
            });
            consumer.endOffsets(unmarked, COMMIT_PATIENCE).forEach((partition, end) -> {
                if (end > 0) {
                    unknownBefore.put(partition, end);
                    skipped.add(partition.partition());
                }
            });
        } catch (TimeoutException e) {
            LOG.debugf("no bookmarks, so some units may be counted again: %s", e);
        }
    }

    /** Also called when the consumer is closed. */
    @Override
    public void onPartitionsRevoked(Collection<TopicPartition> partitions) {
        try {
            consumer.commitSync(
                    offsets(partitions.stream().filter(resumedFrom::containsKey).toList()), COMMIT_PATIENCE);
        } catch (KafkaException e) {
            LOG.debugf("no last commit, so some units may be counted again: %s", e);
        }
        onPartitionsLost(partitions);
    }

    @Override
    public void onPartitionsLost(Collection<TopicPartition> partitions) {
        backlog.surrender(partitions.stream().map(TopicPartition::partition).collect(Collectors.toSet()));
        partitions.forEach(resumedFrom::remove);
        partitions.forEach(committed::remove);
        partitions.forEach(unknownBefore::remove);
    }
}
