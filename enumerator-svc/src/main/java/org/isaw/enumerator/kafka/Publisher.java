package org.isaw.enumerator.kafka;

import java.util.function.Consumer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.isaw.enumerator.counting.OutcomeSink;
import org.isaw.events.codec.Event;
import org.isaw.events.codec.EventCodec;
import org.isaw.events.topics.EventRecords;
import org.isaw.events.topics.Topic;
import org.isaw.events.work.Unit;
import org.isaw.events.work.UnitFailure;
import org.isaw.events.work.UnitOutcome;
import org.jboss.logging.Logger;

/** Sends a worker's records. Thread-safe. */
final class Publisher implements OutcomeSink {
    private static final Logger LOG = Logger.getLogger(Publisher.class);

    private final Producer<byte[], byte[]> producer;
    private final Consumer<Event> sent;
    private final Consumer<Exception> broken;
    private volatile boolean packs;

    /** {@code sent} hears of each event that the broker has taken, {@code broken} of each that it never will. */
    Publisher(Producer<byte[], byte[]> producer, Consumer<Event> sent, Consumer<Exception> broken) {
        this.producer = producer;
        this.sent = sent;
        this.broken = broken;
    }

    /** Shares take the form that the aggregator asked for last, since in an upgrade it may be replaced. */
    void answerLike(Unit latest) {
        packs = Boolean.TRUE.equals(latest.packed());
    }

    @Override
    public void send(UnitOutcome outcome, Runnable done) {
        byte[] value = packs ? EventCodec.encodePacked(outcome) : EventCodec.encode(outcome);
        ProducerRecord<byte[], byte[]> record = EventRecords.of(Topic.PARTIALS, outcome, Worker.SERVICE, value);
        if (record.value().length > EventCodec.MAX_BYTES) {
            String reason = "its counts take " + record.value().length + " bytes, too many for a Kafka record";
            send(new UnitFailure(outcome.id(), outcome.ticket(), outcome.worker(), reason), done);
        } else {
            send(record, outcome, done);
        }
    }

    void send(Topic topic, Event event, Runnable done) {
        send(EventRecords.of(topic, event, Worker.SERVICE), event, done);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The callback hears the result.
    private void send(ProducerRecord<byte[], byte[]> record, Event event, Runnable done) {
        try {
            producer.send(record, (_, fault) -> {
                if (fault == null) {
                    sent.accept(event);
                    done.run();
                } else {
                    broken.accept(fault);
                }
            });
        } catch (KafkaException | IllegalStateException e) {
            LOG.debugf("could not send %s: %s", event.key(), e);
            broken.accept(e);
        }
    }
}
