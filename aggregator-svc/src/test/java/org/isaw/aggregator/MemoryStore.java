package org.isaw.aggregator;

import java.util.TreeMap;
import java.util.function.Consumer;
import org.isaw.aggregator.step.Step;
import org.isaw.aggregator.step.Store;

/** A store in a map. */
public record MemoryStore(TreeMap<String, byte[]> values) implements Store {
    public MemoryStore() {
        this(new TreeMap<>());
    }

    public MemoryStore copy() {
        return new MemoryStore(new TreeMap<>(values));
    }

    @Override
    public byte[] get(String key) {
        return values.get(key);
    }

    @Override
    public void scan(String prefix, Consumer<byte[]> visitor) {
        values.subMap(prefix, prefix + Character.MAX_VALUE).values().forEach(visitor);
    }

    public void write(Step step) {
        step.changes()
                .forEach((key, value) ->
                        value.ifPresentOrElse(bytes -> values.put(key, bytes), () -> values.remove(key)));
    }
}
