package org.isaw.analysis.state;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.isaw.analysis.feed.ChangeFeed;
import org.isaw.events.codec.EventCodec;

/** Values of one kind by key, whose every change goes to the subscribers of the feed. */
final class Announced<T> {
    private record Removed(String kind, String key) {}

    private final String kind;
    private final ChangeFeed feed;
    private final Map<String, T> values = new ConcurrentHashMap<>();

    Announced(String kind, ChangeFeed feed) {
        this.kind = kind;
        this.feed = feed;
    }

    void put(String key, T value) {
        values.put(key, value);
        feed.put(kind + "/" + key, message(kind, value));
    }

    void remove(String key) {
        if (values.remove(key) != null) {
            feed.remove(kind + "/" + key, message("removed", new Removed(kind, key)));
        }
    }

    Optional<T> get(String key) {
        return Optional.ofNullable(values.get(key));
    }

    List<T> all() {
        return List.copyOf(values.values());
    }

    private static ChangeFeed.Message message(String event, Object value) {
        return new ChangeFeed.Message(event, new String(EventCodec.encode(value), UTF_8));
    }
}
