package org.isaw.aggregator.streams;

import java.util.function.Consumer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;
import org.isaw.aggregator.step.Step;
import org.isaw.aggregator.step.Store;
import org.jspecify.annotations.Nullable;

/** The ledger's store, kept by Streams on disk and in a changelog topic. */
record StreamsStore(KeyValueStore<String, byte[]> values) implements Store {
    @Override
    public byte @Nullable [] get(String key) {
        return values.get(key);
    }

    @Override
    public void scan(String prefix, Consumer<byte[]> visitor) {
        try (KeyValueIterator<String, byte[]> found = values.prefixScan(prefix, new StringSerializer())) {
            found.forEachRemaining(entry -> visitor.accept(entry.value));
        }
    }

    void write(Step step) {
        step.changes().forEach((key, value) -> values.put(key, value.orElse(null)));
    }
}
