package org.isaw.cli.broker;

import static java.util.Map.entry;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.isaw.core.table.BadInputException;

/** The embedded broker's configuration. */
final class BrokerSettings {
    static final int NODE_ID = 1;
    static final String CONTROLLER = "CONTROLLER";
    private static final String LOCAL = "LOCAL";

    private static final Map<String, String> DEFAULTS = Map.ofEntries(
            entry("auto.create.topics.enable", "false"),
            entry("group.initial.rebalance.delay.ms", "0"),
            entry("offsets.topic.num.partitions", "1"),
            entry("offsets.topic.replication.factor", "1"),
            entry("transaction.state.log.num.partitions", "1"),
            entry("transaction.state.log.replication.factor", "1"),
            entry("transaction.state.log.min.isr", "1"),
            // With no replica to fall back on, a power cut must not keep one half of a transaction and lose the other.
            entry("log.flush.interval.messages", "1"),
            // The broker itself waits for the last transaction's flush, so that clients need not warn and retry.
            entry("add.partitions.to.txn.retry.backoff.max.ms", "5000"),
            // A killed aggregator's last transaction holds up every reader until the broker ends it.
            entry("transaction.abort.timed.out.transaction.cleanup.interval.ms", "1000"),
            // A consumer group keeps its place however long a run is paused.
            entry("offsets.retention.minutes", Integer.toString(Integer.MAX_VALUE)),
            // After SIGKILL the new broker waits out the old one's session. A shorter one lapses on a busy machine.
            entry("broker.session.timeout.ms", "4000"),
            entry("broker.heartbeat.interval.ms", "1000"),
            // The rest keeps memory, disk and threads in proportion to one machine's traffic.
            entry("offsets.topic.segment.bytes", Integer.toString(16 << 20)),
            entry("transaction.state.log.segment.bytes", Integer.toString(16 << 20)),
            entry("metadata.log.segment.bytes", Integer.toString(16 << 20)),
            entry("metadata.max.retention.bytes", Integer.toString(16 << 20)),
            entry("metadata.max.idle.interval.ms", "0"),
            entry("log.cleaner.dedupe.buffer.size", Integer.toString(16 << 20)),
            entry("log.index.size.max.bytes", Integer.toString(1 << 20)),
            entry("metric.reporters", ""),
            entry("num.network.threads", "2"),
            entry("num.io.threads", "4"),
            entry("background.threads", "2"),
            entry("group.coordinator.threads", "1"),
            entry("group.coordinator.append.linger.ms", "0"));

    private BrokerSettings() {}

    /** The operator's settings replace the defaults. Their listeners are added to the loopback ones. */
    static Map<String, String> of(Path folder, int port, int controllerPort, Map<String, String> extra) {
        if (folder.toString().contains(",")) {
            throw new BadInputException("Kafka cannot use a folder with a comma in its path: " + folder);
        }
        Map<String, String> settings = new HashMap<>(DEFAULTS);
        settings.putAll(extra);
        settings.put("process.roles", "broker,controller");
        settings.put("node.id", Integer.toString(NODE_ID));
        settings.put("log.dirs", folder.toString());
        settings.put("controller.listener.names", CONTROLLER);
        settings.put("inter.broker.listener.name", LOCAL);
        settings.put("controller.quorum.voters", NODE_ID + "@" + Ports.LOOPBACK + ":" + controllerPort);

        String local = LOCAL + "://" + Ports.LOOPBACK + ":" + port;
        String controller = CONTROLLER + "://" + Ports.LOOPBACK + ":" + controllerPort;
        if (extra.containsKey("listeners")) {
            settings.putIfAbsent("advertised.listeners", extra.get("listeners"));
        }
        settings.putIfAbsent(
                "listener.security.protocol.map",
                "PLAINTEXT:PLAINTEXT,SSL:SSL,SASL_PLAINTEXT:SASL_PLAINTEXT,SASL_SSL:SASL_SSL");
        add(settings, "listeners", local + "," + controller);
        add(settings, "advertised.listeners", local);
        add(settings, "listener.security.protocol.map", LOCAL + ":PLAINTEXT," + CONTROLLER + ":PLAINTEXT");
        return settings;
    }

    private static void add(Map<String, String> settings, String key, String items) {
        settings.merge(key, items, (theirs, ours) -> ours + "," + theirs);
    }
}
