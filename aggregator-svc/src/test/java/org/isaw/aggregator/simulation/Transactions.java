package org.isaw.aggregator.simulation;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.isaw.aggregator.MemoryStore;
import org.isaw.aggregator.ledger.Input;
import org.isaw.aggregator.ledger.Ledger;
import org.isaw.aggregator.step.Output;
import org.isaw.aggregator.step.Step;
import org.isaw.aggregator.step.Store;
import org.isaw.events.topics.Topic;

/** A ledger as Streams runs it: input offsets, store and records are committed together, or rolled back by a crash. */
final class Transactions {
    private static final List<Topic> TOPICS = List.of(Topic.REQUESTS, Topic.PARTIALS, Topic.WORKERS);

    private final Function<Store, Ledger> open;
    private final List<List<Input.Received>> logs = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    private final List<List<Output>> uncommitted = new ArrayList<>();
    private int[] committedOffsets = new int[TOPICS.size()];
    private MemoryStore committedStore = new MemoryStore();
    private int[] offsets;
    private MemoryStore store;
    private Ledger ledger;

    Transactions(Function<Store, Ledger> open) {
        this.open = open;
        crash();
    }

    void append(Topic topic, byte[] value) {
        List<Input.Received> log = logs.get(TOPICS.indexOf(topic));
        log.add(new Input.Received(topic, 0, log.size(), 0, null, value));
    }

    /** The next record of one of the topics, which have no order between them. */
    Optional<Input> next(SplittableRandom random) {
        int first = random.nextInt(TOPICS.size());
        for (int i = 0; i < TOPICS.size(); i++) {
            int topic = (first + i) % TOPICS.size();
            if (offsets[topic] < logs.get(topic).size()) {
                return Optional.of(logs.get(topic).get(offsets[topic]++));
            }
        }
        return Optional.empty();
    }

    Step apply(Input input, Instant now) {
        Step step = ledger.apply(input, now);
        store.write(step);
        uncommitted.add(step.outputs());
        return step;
    }

    /** The outputs that readers now see, step by step. */
    List<List<Output>> commit() {
        committedOffsets = offsets.clone();
        committedStore = store.copy();
        List<List<Output>> visible = List.copyOf(uncommitted);
        uncommitted.clear();
        return visible;
    }

    void crash() {
        offsets = committedOffsets.clone();
        store = committedStore.copy();
        uncommitted.clear();
        ledger = open.apply(store);
    }
}
