package org.isaw.analysis.kafka;

import java.util.HashMap;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;

/** Makes Kafka clients from the operator's {@code kafka.*} settings, which hold the address, TLS and SASL. */
public final class Clients {
    /** No replica joins this group. Its offsets only mark which bad records have been reported. */
    public static final String GROUP = "isaw-analysis";

    private final Map<String, Object> settings;

    public Clients(Map<String, Object> settings) {
        this.settings = Map.copyOf(settings);
    }

    Admin admin() {
        return Admin.create(with(Map.of("request.timeout.ms", 5000, "default.api.timeout.ms", 10_000), Map.of()));
    }

    Consumer<byte[], byte[]> consumer() {
        Map<String, Object> tuning = Map.of("default.api.timeout.ms", 10_000);
        Map<String, Object> required = Map.of(
                "group.id",
                GROUP,
                "enable.auto.commit",
                false,
                "auto.offset.reset",
                "earliest",
                "isolation.level",
                "read_committed",
                "allow.auto.create.topics",
                false);
        return new KafkaConsumer<>(with(tuning, required), new ByteArrayDeserializer(), new ByteArrayDeserializer());
    }

    Producer<byte[], byte[]> producer() {
        Map<String, Object> tuning = Map.of(
                "max.block.ms", 10_000, "request.timeout.ms", 9000, "delivery.timeout.ms", 20_000, "linger.ms", 0);
        Map<String, Object> required = Map.of("acks", "all", "enable.idempotence", true);
        return new KafkaProducer<>(with(tuning, required), new ByteArraySerializer(), new ByteArraySerializer());
    }

    private Map<String, Object> with(Map<String, Object> defaults, Map<String, Object> required) {
        Map<String, Object> all = new HashMap<>(defaults);
        all.putAll(settings);
        all.putAll(required);
        // An operator's longer request time-out must still fit inside the limits set above.
        if (settings.containsKey("request.timeout.ms")) {
            all.keySet().removeIf(key -> key.endsWith("timeout.ms") && !settings.containsKey(key));
        }
        return all;
    }
}
