package org.isaw.enumerator.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.MockConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.MockProducer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.isaw.core.engines.dfs.DepthFirstCounter;
import org.isaw.core.table.CountTable;
import org.isaw.enumerator.backlog.Backlog;
import org.isaw.events.codec.EventCodec;
import org.isaw.events.faults.DeadLetter;
import org.isaw.events.topics.Topic;
import org.isaw.events.work.Partial;
import org.isaw.events.work.Unit;
import org.isaw.events.work.UnitId;
import org.isaw.events.work.Withdrawal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class UnitFeedTest {
    private static final TopicPartition PARTITION = new TopicPartition(Topic.UNITS.topicName(), 0);

    private final MockConsumer<byte[], byte[]> consumer = new MockConsumer<>("earliest");
    private final MockProducer<byte[], byte[]> producer =
            new MockProducer<>(false, null, new ByteArraySerializer(), new ByteArraySerializer());
    private final Backlog backlog = new Backlog();
    private final Publisher publisher = new Publisher(producer, _ -> {}, _ -> {});
    private final UnitFeed feed = new UnitFeed(consumer, backlog, publisher);

    private void join(OffsetAndMetadata committed, long position) {
        consumer.assign(List.of(PARTITION));
        consumer.commitSync(Map.of(PARTITION, committed));
        consumer.seek(PARTITION, position);
        feed.onPartitionsAssigned(List.of(PARTITION));
    }

    private void arrive(long offset, byte[] value) {
        consumer.addRecord(new ConsumerRecord<>(PARTITION.topic(), 0, offset, null, value));
    }

    /** Unit number i is at offset i. */
    private void unitsArrive(int first, int last) {
        for (int i = first; i <= last; i++) {
            arrive(i, EventCodec.encode(new Unit(new UnitId("plan", i), i, 1, "run")));
        }
        feed.poll(Duration.ZERO);
    }

    private void answer(Unit unit) {
        publisher.send(
                new Partial(unit.id(), unit.ticket(), "worker", 1, CountTable.EMPTY),
                () -> backlog.answered(unit.id(), unit.ticket()));
    }

    private OffsetAndMetadata commit() {
        feed.commitSoon();
        return consumer.committed(Set.of(PARTITION)).get(PARTITION);
    }

    private List<Integer> held() {
        return backlog.held().stream().map(unit -> unit.id().unit()).toList();
    }

    @Test
    void aUnitIsCommittedOnlyOnceTheBrokerHasItsPartial() throws InterruptedException {
        join(new OffsetAndMetadata(0), 0);
        unitsArrive(0, 1);
        answer(backlog.take().orElseThrow());
        answer(backlog.take().orElseThrow());
        assertThat(commit().offset()).isZero();

        producer.completeNext();
        assertThat(commit().offset()).isOne();
        producer.errorNext(new KafkaException("refused"));
        assertThat(commit().offset()).isOne();
    }

    @Test
    void cellsArePackedOnlyWhileTheAggregatorAsksForIt() {
        join(new OffsetAndMetadata(0), 0);
        Boolean[] asked = {null, true, null};
        for (int i = 0; i < asked.length; i++) {
            UnitId id = new UnitId("plan", i);
            arrive(i, EventCodec.encode(new Unit(id, i, 1, "run", asked[i])));
            feed.poll(Duration.ZERO);
            publisher.send(new Partial(id, i, "worker", 1, DepthFirstCounter.count(3)), () -> {});
        }

        assertThat(producer.history())
                .map(record -> new String(record.value(), UTF_8).contains("\"counts\":[["))
                .containsExactly(true, false, true);
    }

    @Test
    void unitsThatFinishedBehindASlowOneAreNotedInTheCommit() throws InterruptedException {
        join(new OffsetAndMetadata(0), 0);
        unitsArrive(0, 2);
        assertThat(backlog.take()).isPresent();
        answer(backlog.take().orElseThrow());
        producer.completeNext();

        assertThat(commit()).isEqualTo(new OffsetAndMetadata(0, "1:3:3,1"));
    }

    @Test
    void theNextReaderSkipsThem() {
        join(new OffsetAndMetadata(0, "1:3:3,1"), 0);
        unitsArrive(0, 3);

        assertThat(held()).containsExactly(0, 2, 3);
    }

    @Test
    void aBookmarkBeyondTheEndOfItsLogIsDropped() {
        join(new OffsetAndMetadata(900, "1:900:"), 0);
        unitsArrive(0, 1);

        assertThat(held()).containsExactly(0, 1);
        assertThat(commit().offset()).isZero();
    }

    @Test
    void withdrawnAndUnusableRecordsLeaveNoLag() {
        join(new OffsetAndMetadata(0), 0);
        unitsArrive(0, 0);
        arrive(1, new byte[] {'{'});
        arrive(2, null);
        arrive(3, EventCodec.encode(new Withdrawal("plan", List.of(0), Instant.EPOCH)));
        feed.poll(Duration.ZERO);

        assertThat(commit().offset()).isEqualTo(4);
        assertThat(producer.history())
                .extracting(record ->
                        EventCodec.decode(record.value(), DeadLetter.class).key())
                .containsExactly("isaw.units/0/1", "isaw.units/0/2");
    }
}
