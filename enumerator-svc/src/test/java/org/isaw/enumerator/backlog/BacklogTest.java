package org.isaw.enumerator.backlog;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.isaw.events.work.Unit;
import org.isaw.events.work.UnitId;
import org.isaw.events.work.Withdrawal;
import org.isaw.events.work.WorkerReport.Held;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class BacklogTest {
    private final Backlog backlog = new Backlog();

    private static Unit large(int unit, long ticket) {
        return new Unit(new UnitId("large", unit), ticket, 1000, "run");
    }

    @Test
    void theCheapestPlanComesFirstAndThenTheOrderOfRelease() throws InterruptedException {
        Unit small = new Unit(new UnitId("small", 0), 1, 1, "run");
        backlog.offer(large(3, 2), 1, 0);
        backlog.offer(large(7, 1), 0, 0);
        backlog.offer(small, 0, 1);

        for (Unit expected : List.of(small, large(7, 1), large(3, 2))) {
            assertThat(backlog.take()).contains(expected);
        }
    }

    @Test
    void aUnitThatCameTwiceIsCountedOnceForBothRecords() throws InterruptedException {
        backlog.offer(large(0, 1), 0, 4);
        UnitId id = backlog.take().orElseThrow().id();
        backlog.offer(large(0, 2), 1, 9);
        assertThat(backlog.waiting()).isZero();
        assertThat(backlog.openOffsets()).containsOnlyKeys(0, 1);

        backlog.answered(id, backlog.ticketOf(id));
        assertThat(backlog.openOffsets()).isEmpty();
    }

    @Test
    void aUnitAskedForAgainAfterItsAnswerLeftIsCountedAgain() throws InterruptedException {
        backlog.offer(large(0, 1), 0, 0);
        UnitId id = backlog.take().orElseThrow().id();
        backlog.offer(large(0, 2), 0, 1);
        backlog.answered(id, 1);

        assertThat(backlog.take()).contains(large(0, 2));
    }

    @Test
    void aWithdrawalSparesTheCopyOnAnotherPartition() {
        backlog.offer(large(0, 1), 0, 0);
        backlog.offer(large(1, 2), 0, 1);
        backlog.offer(large(1, 3), 1, 0);
        backlog.withdraw(new Withdrawal("large", List.of(0, 1, 2), Instant.EPOCH), 0);

        assertThat(backlog.held()).containsExactly(new Held(new UnitId("large", 1), 1, false));
    }

    @Test
    void aLostPartitionTakesItsWaitingUnitsAlong() throws InterruptedException {
        backlog.offer(large(0, 1), 0, 0);
        backlog.offer(large(1, 2), 0, 1);
        assertThat(backlog.take()).isPresent();
        backlog.surrender(Set.of(0));

        assertThat(backlog.running()).isOne();
        assertThat(backlog.waiting()).isZero();
        assertThat(backlog.openOffsets()).isEmpty();
    }
}
