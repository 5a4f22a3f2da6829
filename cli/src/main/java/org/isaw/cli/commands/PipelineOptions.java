package org.isaw.cli.commands;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.isaw.cli.pipeline.BrokerChoice;
import org.isaw.core.table.BadInputException;
import org.isaw.events.work.WorkerReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What {@code run} and {@code serve} share: the data folder, the workers and the broker. */
final class PipelineOptions {
    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Where work is kept between starts. Default: a folder in ~/.local/state/isaw.")
    private @Nullable Path data;

    @Option(
            names = {"--threads", "--workers"},
            paramLabel = "T",
            description = "Units counted at once. Default: one for each core.")
    private @Nullable Integer threads;

    @Option(names = "--kafka", paramLabel = "HOST:PORT", description = "Use this broker, and start none.")
    private @Nullable String kafka;

    @Option(names = "--kafka-config", paramLabel = "FILE", description = KafkaOptions.CONFIG_HELP)
    private @Nullable Path kafkaConfig;

    Optional<Path> data() {
        return Optional.ofNullable(data);
    }

    Optional<BrokerChoice> externalBroker() {
        if (kafka == null && kafkaConfig != null) {
            throw new BadInputException("--kafka-config needs --kafka, to say which broker it is for");
        }
        return Optional.ofNullable(kafka)
                .map(address -> new BrokerChoice.External(KafkaOptions.access(address, kafkaConfig)));
    }

    /** The services' settings that follow from these options, in a map to which the command adds its own. */
    Map<String, String> serviceSettings() {
        Map<String, String> settings = new HashMap<>();
        if (threads != null) {
            if (threads < 1 || threads > WorkerReport.MOST_THREADS) {
                throw new BadInputException(
                        "--threads must be between 1 and " + WorkerReport.MOST_THREADS + ", but is " + threads);
            }
            settings.put("isaw.enumerator.threads", threads.toString());
        }
        return settings;
    }
}
