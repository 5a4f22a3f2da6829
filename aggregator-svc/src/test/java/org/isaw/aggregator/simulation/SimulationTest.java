package org.isaw.aggregator.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.LongStream;
import org.isaw.events.runs.RunState;
import org.isaw.events.runs.RunStatus;
import org.junit.jupiter.api.Test;

/** Plays {@code -Disaw.schedules} seeded histories, from the seed {@code -Disaw.firstSeed}. */
class SimulationTest {
    @Test
    void noScheduleCountsAUnitTwiceOrPublishesEarly() {
        long first = Long.getLong("isaw.firstSeed", 0);
        long schedules = Long.getLong("isaw.schedules", 3000);
        Set<String> endings = ConcurrentHashMap.newKeySet();
        LongStream.range(first, first + schedules).parallel().forEach(seed -> {
            try {
                new Schedule(seed).play().forEach(run -> endings.add(endingOf(run)));
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError("replay with -Disaw.firstSeed=" + seed + " -Disaw.schedules=1", e);
            }
        });
        if (schedules >= 3000) {
            assertThat(endings)
                    .as("the storm reaches every ending")
                    .contains("done", "reused", "joined", "cancelled", "refused", "conflict", "failures");
        }
    }

    private static String endingOf(RunStatus run) {
        if (run.state() == RunState.FAILED) {
            return run.refused()
                    ? "refused"
                    : run.error().contains("different")
                            ? "conflict"
                            : run.error().contains("simulated") ? "failures" : "mishaps";
        }
        return run.reused() ? "reused" : run.joined() ? "joined" : run.state().label();
    }
}
