package org.isaw.cli.client;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.isaw.events.requests.Request;
import org.isaw.events.runs.RunStatus;
import org.isaw.events.tables.TableEvent;
import org.isaw.events.topics.EventRecords;
import org.isaw.events.topics.Topic;

/** Sends requests to a running pipeline, and reads what it publishes. */
public final class PipelineClient implements AutoCloseable {
    private final KafkaAccess kafka;
    private final LatestRecords records;

    private PipelineClient(KafkaAccess kafka, List<Topic> topics) {
        this.kafka = kafka;
        this.records = new LatestRecords(kafka, topics);
    }

    /** Follows the runs' status, and the further topics given. */
    public static PipelineClient connect(KafkaAccess kafka, Topic... further) throws IOException, InterruptedException {
        if (!kafka.topics().contains(Topic.STATUS.topicName())) {
            throw new IOException(
                    "the broker at " + kafka.address() + " shows no isaw topics: start the pipeline, as in"
                            + " 'isaw serve --kafka " + kafka.address() + "'");
        }
        return attach(kafka, further);
    }

    /** As {@link #connect}, for a pipeline that is known to be up, however busy its machine is. */
    public static PipelineClient attach(KafkaAccess kafka, Topic... further) {
        return new PipelineClient(
                kafka,
                Stream.concat(Stream.of(Topic.STATUS), Stream.of(further)).toList());
    }

    public String address() {
        return kafka.address();
    }

    /** Returns once the broker has stored the request. */
    public void send(Request request) throws IOException, InterruptedException {
        Map<String, Object> config = kafka.clientConfig();
        config.put(ProducerConfig.ACKS_CONFIG, "all");
        // A repeat is harmless, since the request carries its run's id.
        config.put(ProducerConfig.ENABLE_IDEMPOTENCE_CONFIG, false);
        try (var producer = new KafkaProducer<>(config, new ByteArraySerializer(), new ByteArraySerializer())) {
            producer.send(EventRecords.of(Topic.REQUESTS, request, "cli")).get();
        } catch (ExecutionException e) {
            throw new IOException("the broker at " + address() + " did not take the request: " + e.getMessage(), e);
        }
    }

    /** Reads all that has been published so far. */
    public void catchUp() throws IOException {
        records.catchUp();
    }

    /** Reads what is new, waiting a moment if nothing is. */
    public void poll() {
        records.poll();
    }

    public boolean brokerAnswers(Duration patience) {
        return records.brokerAnswers(patience);
    }

    public List<RunStatus> runs() {
        return records.keys(Topic.STATUS).stream()
                .flatMap(id -> run(id).stream())
                .toList();
    }

    public Optional<RunStatus> run(String id) {
        return records.get(Topic.STATUS, id, RunStatus.class);
    }

    /** Reads on until the run's status meets the condition, or the time is up. */
    public Optional<RunStatus> awaitRun(String id, Predicate<RunStatus> condition, Duration patience) {
        long start = System.nanoTime();
        while (run(id).filter(condition).isEmpty() && System.nanoTime() - start < patience.toNanos()) {
            poll();
        }
        return run(id).filter(condition);
    }

    public Optional<TableEvent> table(String id) {
        return records.get(Topic.TABLES, id, TableEvent.class);
    }

    @Override
    public void close() {
        records.close();
    }
}
