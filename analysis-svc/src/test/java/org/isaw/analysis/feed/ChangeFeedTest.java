package org.isaw.analysis.feed;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.isaw.analysis.feed.ChangeFeed.Message;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChangeFeedTest {
    /** Mirrors the feed the way the dashboard does. */
    private record Subscriber(ChangeFeed.Subscription subscription, Map<String, String> state) {
        boolean read(int limit) {
            List<Message> messages = subscription.next(limit);
            for (Message message : messages) {
                switch (message.event()) {
                    case "reset" -> state.clear();
                    case "ready" -> {}
                    case "removed" -> state.remove(message.data());
                    default -> state.put(message.event(), message.data());
                }
            }
            return !messages.isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void promptSlowStalledAndLateSubscribersAllEndWithThePresentState(int seed) {
        Random random = new Random(seed);
        ChangeFeed feed = new ChangeFeed();
        Map<String, String> truth = new HashMap<>();
        Subscriber prompt = subscribe(feed);
        Subscriber slow = subscribe(feed);
        Subscriber stalled = subscribe(feed);
        for (int step = 0; step < 30_000; step++) {
            String key = "key" + (step / 4 + random.nextInt(20));
            if (random.nextBoolean()) {
                truth.put(key, "" + step);
                feed.put(key, new Message(key, "" + step));
            } else {
                truth.remove(key);
                feed.remove(key, new Message("removed", key));
            }
            prompt.read(10);
            if (random.nextInt(50) == 0) {
                slow.read(3);
            }
            if (step < 500) {
                stalled.read(10);
            }
        }
        assertThat(feed.size()).isLessThanOrEqualTo(truth.size() + ChangeFeed.REMOVALS_KEPT);
        for (Subscriber subscriber : List.of(prompt, slow, stalled, subscribe(feed))) {
            int reads = 0;
            while (subscriber.read(7)) {
                assertThat(++reads).isLessThan(feed.size());
            }
            assertThat(subscriber.state()).isEqualTo(truth);
        }
    }

    private static Subscriber subscribe(ChangeFeed feed) {
        return new Subscriber(feed.subscribe(() -> {}), new HashMap<>());
    }
}
