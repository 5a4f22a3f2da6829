package org.isaw.cli.commands;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.isaw.cli.client.KafkaAccess;
import org.isaw.cli.client.SettingsFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How {@code submit}, {@code status} and {@code cancel} reach a running pipeline. */
final class KafkaOptions {
    static final String CONFIG_HELP = "Kafka client properties for that broker, such as TLS and SASL settings.";

    @Option(
            names = "--kafka",
            paramLabel = "HOST:PORT",
            description = "The pipeline's broker. Default: $KAFKA_BOOTSTRAP_SERVERS, else 127.0.0.1:9092.")
    private String address = System.getenv().getOrDefault("KAFKA_BOOTSTRAP_SERVERS", "127.0.0.1:9092");

    @Option(names = "--kafka-config", paramLabel = "FILE", description = CONFIG_HELP)
    private @Nullable Path config;

    KafkaAccess access() {
        // These commands report their own errors, in one line.
        System.setProperty("slf4j.provider", "org.slf4j.helpers.NOP_FallbackServiceProvider");
        System.setProperty("slf4j.internal.verbosity", "ERROR");
        return access(address, config);
    }

    static KafkaAccess access(String address, @Nullable Path config) {
        Map<String, String> settings = new HashMap<>(KafkaAccess.settingsIn(System.getenv()));
        if (config != null) {
            settings.putAll(SettingsFile.properties(config));
        }
        return new KafkaAccess(address, settings);
    }
}
