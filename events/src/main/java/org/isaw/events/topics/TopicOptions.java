package org.isaw.events.topics;

import java.util.Optional;
import java.util.function.Function;
import org.isaw.events.settings.Settings;

/** What an operator may choose about topics that isaw creates. Without {@code replicas} the broker decides. */
public record TopicOptions(int unitPartitions, Optional<Short> replicas) {
    public static final TopicOptions DEFAULT = new TopicOptions(64, Optional.empty());

    /** Reads the {@code isaw.topics.*} settings. */
    public static TopicOptions from(Function<String, Optional<String>> lookup) {
        Settings settings = new Settings("isaw.topics.", lookup);
        int replicas = Math.min(settings.count("replicas", 0), Short.MAX_VALUE);
        return new TopicOptions(
                settings.count("unit-partitions", DEFAULT.unitPartitions),
                replicas == 0 ? Optional.empty() : Optional.of((short) replicas));
    }
}
