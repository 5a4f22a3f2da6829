package org.isaw.analysis.feed;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A compacted log in memory: the latest message for each key, in the order of their last change.
 *
 * <p>A subscriber owns nothing but its position. One that comes late reads from the start and so gets the present
 * state; one that stalls has no queue to grow, and later skips whatever was overwritten meanwhile.
 */
public final class ChangeFeed {
    /** Tells a subscriber to forget what it knows, because the whole state follows. */
    public static final Message RESET = new Message("reset", "{}");

    /** Follows the last message of the whole state. */
    public static final Message READY = new Message("ready", "{}");

    static final int REMOVALS_KEPT = 1000;

    /** An event name, and its JSON on one line. */
    public record Message(String event, String data) {}

    private record Entry(String key, Message message) {}

    private final NavigableMap<Long, Entry> log = new TreeMap<>();
    private final Map<String, Long> positions = new HashMap<>();
    private final Deque<Long> removals = new ArrayDeque<>();
    private final Set<Subscription> subscriptions = ConcurrentHashMap.newKeySet();
    private long end;
    private long lastForgottenRemoval;

    public void put(String key, Message message) {
        synchronized (this) {
            append(key, message);
        }
        wakeAll();
    }

    /** Replaces a key's message by a notice that it is gone. The notice itself is forgotten in time. */
    public void remove(String key, Message notice) {
        synchronized (this) {
            if (!positions.containsKey(key) || !append(key, notice)) {
                return;
            }
            removals.add(end);
            if (removals.size() > REMOVALS_KEPT) {
                forget(removals.remove());
            }
        }
        wakeAll();
    }

    /** {@code onChange} runs on the writer's thread, so it must not block. */
    public Subscription subscribe(Runnable onChange) {
        Subscription subscription = new Subscription(onChange);
        subscriptions.add(subscription);
        return subscription;
    }

    public int subscribers() {
        return subscriptions.size();
    }

    synchronized int size() {
        return log.size();
    }

    private boolean append(String key, Message message) {
        Entry entry = new Entry(key, message);
        Long previous = positions.get(key);
        if (previous != null) {
            if (entry.equals(log.get(previous))) {
                return false;
            }
            log.remove(previous);
        }
        positions.put(key, ++end);
        log.put(end, entry);
        return true;
    }

    private void forget(long position) {
        Entry notice = log.remove(position);
        if (notice != null) {
            positions.remove(notice.key());
            lastForgottenRemoval = position;
        }
    }

    private void wakeAll() {
        subscriptions.forEach(subscription -> subscription.onChange.run());
    }

    /** One subscriber's position in the feed. */
    public final class Subscription implements AutoCloseable {
        private final Runnable onChange;
        private long position = -1;
        private long endAtReset;
        private boolean ready;

        private Subscription(Runnable onChange) {
            this.onChange = onChange;
        }

        /** The next messages, about {@code limit} at most; none when the subscriber is up to date. */
        public List<Message> next(int limit) {
            synchronized (ChangeFeed.this) {
                List<Message> messages = new ArrayList<>();
                if (position < 0 || Math.max(position, endAtReset) < lastForgottenRemoval) {
                    position = 0;
                    endAtReset = end;
                    ready = false;
                    messages.add(RESET);
                }
                for (Map.Entry<Long, Entry> entry : log.tailMap(position, false).entrySet()) {
                    if (messages.size() >= limit) {
                        return messages;
                    }
                    messages.add(entry.getValue().message());
                    position = entry.getKey();
                }
                position = end;
                if (!ready) {
                    ready = true;
                    messages.add(READY);
                }
                return messages;
            }
        }

        @Override
        public void close() {
            subscriptions.remove(this);
        }
    }
}
