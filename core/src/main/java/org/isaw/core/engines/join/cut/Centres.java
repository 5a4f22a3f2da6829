package org.isaw.core.engines.join.cut;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.LongStream;
import org.isaw.core.plan.Cancellation;

/** One centre from each orbit, in an order that is the same on every machine. */
public final class Centres {
    private record Kind(WalkRules rules, int length) {}

    private static final Map<Kind, Centres> KNOWN = new ConcurrentHashMap<>();

    private final WalkRules rules;
    private final int length;
    /** The symmetries that do not reverse. */
    private final Symmetry[] turns;

    private final long[] steps;

    private Centres(Kind kind) {
        rules = kind.rules();
        length = kind.length();
        turns = rules.frame().symmetries().stream()
                .filter(symmetry -> !symmetry.reverses())
                .toArray(Symmetry[]::new);
        LongStream.Builder found = LongStream.builder();
        extend(new int[length], new int[length + 1], 0, (1 << turns.length) - 1, found);
        steps = found.build().toArray();
    }

    public static Centres of(WalkRules rules, int length) {
        return KNOWN.computeIfAbsent(new Kind(rules, length), Centres::new);
    }

    public int size() {
        return steps.length;
    }

    public Centre get(int index) {
        return new Centre(rules, steps[index], length);
    }

    private void extend(int[] directions, int[] sites, int taken, int keeping, LongStream.Builder found) {
        if (taken == length) {
            if (precedesItsReversals(directions)) {
                found.add(Centre.pack(directions));
            }
            return;
        }
        Cancellation.check();
        for (int direction = 0; direction < rules.frame().directions(); direction++) {
            sites[taken + 1] = sites[taken] + rules.frame().step(direction);
            int stillKeeping = Symmetry.keeping(turns, keeping, direction);
            if (stillKeeping != 0 && rules.allows(sites, taken + 1)) {
                directions[taken] = direction;
                extend(directions, sites, taken + 1, stillKeeping, found);
            }
        }
    }

    private boolean precedesItsReversals(int[] directions) {
        for (Symmetry turn : turns) {
            int order = 0;
            for (int step = 0; step < length && order == 0; step++) {
                order = turn.direction(directions[length - 1 - step]) - directions[step];
            }
            if (order < 0) {
                return false;
            }
        }
        return true;
    }
}
