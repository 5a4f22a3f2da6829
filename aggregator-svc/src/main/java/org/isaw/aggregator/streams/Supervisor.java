package org.isaw.aggregator.streams;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.errors.StreamsUncaughtExceptionHandler.StreamThreadExceptionResponse;
import org.isaw.events.faults.Reasons;
import org.isaw.events.topics.BrokerWatch;
import org.isaw.events.topics.Topic;
import org.jboss.logging.Logger;

/** Keeps the Streams application going: it waits for the broker, and starts it again after any failure. */
public final class Supervisor implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(Supervisor.class);
    private static final Duration WATCH_INTERVAL = Duration.ofSeconds(10);
    private static final Duration RETRY_INTERVAL = Duration.ofSeconds(2);
    private static final Duration CLOSE_PATIENCE = Duration.ofSeconds(5);

    private final StreamsSettings settings;
    private final Function<Map<Topic, Integer>, Topology> topology;
    private final BrokerWatch broker;
    private final Thread thread =
            Thread.ofPlatform().name("isaw-aggregator").daemon().unstarted(this::supervise);
    private final Semaphore alarms = new Semaphore(0);
    private volatile boolean closing;
    private volatile Optional<String> trouble = Optional.of("starting");

    /** {@code topology} is given the number of partitions of each topic. */
    public Supervisor(StreamsSettings settings, Function<Map<Topic, Integer>, Topology> topology) {
        this.settings = settings;
        this.topology = topology;
        this.broker = new BrokerWatch(settings.kafka(), settings.topics(), LedgerTopology.TOPICS, LOG::warn);
    }

    public void start() {
        thread.start();
    }

    public boolean isAlive() {
        return thread.isAlive();
    }

    /** Why the aggregator is not at work, if it is not. One that stands by for another is at work. */
    public Optional<String> trouble() {
        return broker.trouble().or(() -> trouble);
    }

    private void supervise() {
        try (broker) {
            while (!closing) {
                try {
                    broker.check()
                            .ifPresent(partitions ->
                                    broker.identityOf(Topic.PARTIALS).ifPresent(identity -> run(partitions, identity)));
                } catch (RuntimeException e) {
                    report(e);
                }
                sleep(RETRY_INTERVAL);
            }
        }
    }

    /** Returns when Streams has failed, the topics have changed under it, or the service stops. */
    private void run(Map<Topic, Integer> partitions, String brokerIdentity) {
        try {
            Files.createDirectories(settings.stateDir());
        } catch (IOException e) {
            throw new UncheckedIOException("cannot make " + settings.stateDir() + " (isaw.aggregator.state-dir)", e);
        }
        AtomicBoolean failed = new AtomicBoolean();
        KafkaStreams streams = new KafkaStreams(topology.apply(partitions), settings.properties(brokerIdentity));
        try {
            streams.setUncaughtExceptionHandler(fault -> {
                report(fault);
                return StreamThreadExceptionResponse.SHUTDOWN_CLIENT;
            });
            streams.setStateListener((state, _) -> {
                if (state == KafkaStreams.State.RUNNING) {
                    trouble = Optional.empty();
                } else if (state == KafkaStreams.State.ERROR) {
                    failed.set(true);
                    alarms.release();
                }
            });
            streams.start();
            do {
                sleep(WATCH_INTERVAL);
            } while (!closing && !failed.get() && !topicsDiffer(partitions, brokerIdentity));
        } finally {
            // An interrupt was only meant to end a wait for the broker.
            Thread.interrupted();
            streams.close(CLOSE_PATIENCE);
        }
    }

    /** A broker that does not answer has not changed. One that comes back empty has, and needs an empty store. */
    private boolean topicsDiffer(Map<Topic, Integer> partitions, String brokerIdentity) {
        return broker.check()
                .filter(now -> !now.equals(partitions)
                        || !broker.identityOf(Topic.PARTIALS)
                                .orElse(brokerIdentity)
                                .equals(brokerIdentity))
                .isPresent();
    }

    private void report(Throwable fault) {
        String reason = "the ledger has stopped, and will start again from its last commit: " + Reasons.of(fault);
        if (!closing && !trouble.equals(Optional.of(reason))) {
            LOG.error(reason);
            LOG.debug("the failure in full", fault);
        }
        trouble = Optional.of(reason);
    }

    private void sleep(Duration time) {
        try {
            if (!closing && alarms.tryAcquire(time.toMillis(), TimeUnit.MILLISECONDS)) {
                alarms.drainPermits();
            }
        } catch (InterruptedException e) {
            closing = true;
        }
    }

    @Override
    public void close() {
        closing = true;
        thread.interrupt();
        try {
            thread.join(CLOSE_PATIENCE.plusSeconds(1));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
