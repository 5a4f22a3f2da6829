package org.isaw.aggregator.step;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The ledger's durable state, as it stood after the last step. */
public interface Store {
    byte @Nullable [] get(String key);

    /** Visits the values whose keys start with {@code prefix}. */
    void scan(String prefix, Consumer<byte[]> visitor);
}
