package org.isaw.cli.pipeline;

import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.MemberToRemove;
import org.apache.kafka.clients.admin.RemoveMembersFromConsumerGroupOptions;
import org.isaw.cli.broker.EmbeddedBroker;
import org.isaw.cli.broker.folder.BrokerFolder;
import org.isaw.cli.client.KafkaAccess;
import org.isaw.cli.data.DataFolder;
import org.isaw.core.table.BadInputException;
import org.isaw.events.topics.Topics;
import org.jspecify.annotations.Nullable;

/** The three services, and the broker unless another is named, running in this process on one data folder. */
public final class LocalPipeline implements AutoCloseable {
    private static final String UNIT_PARTITIONS = "isaw.topics.unit-partitions";
    private static final Duration LONGEST_STOP = Duration.ofSeconds(20);
    private static final Duration LONGEST_GOODBYE = Duration.ofSeconds(3);

    private final DataFolder data;
    private final BrokerChoice broker;
    private final Map<String, String> settings;
    private final PrintWriter err;
    private @Nullable EmbeddedBroker embedded;
    private @Nullable Services services;
    private @Nullable Watchdog watchdog;
    private volatile boolean starting;
    private volatile boolean abandoned;

    /** {@code settings} are those of the services that depend on the command. */
    public LocalPipeline(DataFolder data, BrokerChoice broker, Map<String, String> settings, PrintWriter err) {
        this.data = data;
        this.broker = broker;
        this.settings = settings;
        this.err = err;
    }

    public KafkaAccess kafka() {
        return broker.access();
    }

    public void start() throws IOException, InterruptedException {
        starting = true;
        try {
            startAll();
        } finally {
            starting = false;
        }
    }

    private synchronized void startAll() throws IOException, InterruptedException {
        MemoryShortage.watch();
        LastError lastError = LastError.listen();
        if (broker instanceof BrokerChoice.External) {
            kafka().topics();
        } else {
            BrokerFolder.prepare(data.broker());
        }
        data.clearCaches();
        services = new Services(serviceSettings(), data.scratch());
        watchdog = new Watchdog(data, services, broker instanceof BrokerChoice.Embedded, err);
        try {
            if (broker instanceof BrokerChoice.Embedded(int port, Map<String, String> brokerSettings)) {
                Watchdog reporter = watchdog;
                EmbeddedBroker.beforeFatalExit(message -> {
                    if (!abandoned) {
                        reporter.abort(message + lastError.remark());
                    }
                });
                embedded = EmbeddedBroker.start(data.broker(), port, brokerSettings);
            }
            kafka().makeTopics(Environment::setting, warning -> err.println("isaw: " + warning));
            services.start();
        } catch (BadInputException e) {
            throw e;
        } catch (RuntimeException e) {
            MemoryShortage.endProcessIfCauseOf(e);
            throw new IOException("the pipeline did not start: " + LastError.rootCause(e), e);
        }
        watchdog.start();
    }

    private Map<String, String> serviceSettings() {
        Map<String, String> all = new HashMap<>(settings);
        kafka().settings().forEach((key, value) -> all.put("kafka." + key, value));
        all.put("isaw.aggregator.state-dir", data.state().toString());
        all.put("isaw.aggregator.instance-id", data.id());
        all.put("isaw.enumerator.instance-id", data.id());
        // A unit that is cut short is counted again, which costs less than a stop that seems to hang.
        all.put("isaw.enumerator.drain", "0s");
        if (broker instanceof BrokerChoice.Embedded
                && Environment.setting(UNIT_PARTITIONS).isEmpty()) {
            // Each partition is a log to open at every start, and they cap only the number of worker processes.
            all.put(UNIT_PARTITIONS, "8");
        }
        all.put("quarkus.log.file.path", data.log().toString());
        all.put("vertx.cacheDirBase", data.scratch().resolve("vertx").toString());
        return all;
    }

    /**
     * Leaves everything running for the end of the process to stop, which saves a short run a fifth of its time. Only for
     * a data folder that is about to be deleted, and so with no effect on someone else's broker.
     */
    public void abandon() {
        abandoned = broker instanceof BrokerChoice.Embedded;
        if (abandoned) {
            ProcessEnd.skipWaitForSockets();
        }
        Optional.ofNullable(watchdog).ifPresent(Watchdog::close);
    }

    /** Stops in good order if that is quick. Nothing is lost if it is not: all state survives even SIGKILL. */
    @Override
    public void close() {
        // While it is starting, only a signal brings us here, and the start cannot be cut short in good order.
        if (starting || abandoned) {
            return;
        }
        Thread stopping = Thread.ofPlatform().name("isaw-stop").daemon().start(this::stop);
        try {
            stopping.join(LONGEST_STOP);
        } catch (InterruptedException _) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized void stop() {
        Optional.ofNullable(watchdog).ifPresent(Watchdog::close);
        if (services != null && services.stop() && broker instanceof BrokerChoice.External) {
            leaveGroups();
        }
        Optional.ofNullable(embedded).ifPresent(EmbeddedBroker::close);
        embedded = null;
    }

    /** A member with a fixed id keeps its partitions when it stops, which would stall whoever comes next. */
    private void leaveGroups() {
        Admin admin = kafka().admin();
        try {
            for (var group : admin.describeConsumerGroups(List.of(Topics.AGGREGATOR_ID, Topics.ENUMERATOR_GROUP))
                    .all()
                    .get(LONGEST_GOODBYE.toMillis(), TimeUnit.MILLISECONDS)
                    .values()) {
                List<MemberToRemove> ours = group.members().stream()
                        .flatMap(member -> member.groupInstanceId().stream())
                        .filter(instance -> instance.contains(data.id()))
                        .map(MemberToRemove::new)
                        .toList();
                if (!ours.isEmpty()) {
                    admin.removeMembersFromConsumerGroup(
                                    group.groupId(), new RemoveMembersFromConsumerGroupOptions(ours))
                            .all()
                            .get(LONGEST_GOODBYE.toMillis(), TimeUnit.MILLISECONDS);
                }
            }
        } catch (ExecutionException | TimeoutException _) {
            // The broker drops the members by itself when their sessions run out.
        } catch (InterruptedException _) {
            Thread.currentThread().interrupt();
        } finally {
            admin.close(Duration.ZERO);
        }
    }
}
