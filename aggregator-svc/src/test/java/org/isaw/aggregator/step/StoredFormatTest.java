package org.isaw.aggregator.step;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import org.isaw.aggregator.Rig;
import org.isaw.aggregator.ToyPlan;
import org.isaw.events.runs.RunStatus;
import org.isaw.events.work.Unit;
import org.isaw.events.work.UnitId;
import org.junit.jupiter.api.Test;

/** Opens a store as release 1.0 wrote it: one run done, one cancelled, one refused, and one under way. */
class StoredFormatTest {
    @Test
    void aStoredRunGoesOnToTheRightTable() throws IOException {
        Rig rig = Rig.toy();
        for (String line : Files.readAllLines(Path.of("src/test/resources/store-v1.tsv"))) {
            String[] entry = line.split("\t", 2);
            rig.store
                    .values()
                    .put(
                            entry[0],
                            entry[1].startsWith("{")
                                    ? entry[1].getBytes(UTF_8)
                                    : Base64.getDecoder().decode(entry[1]));
        }
        rig.restart(4);
        rig.pass(Duration.ofDays(1));
        assertThat(rig.request("{'n': 3}").reused()).isTrue();
        rig.send(Rig.count(new Unit(new UnitId("toy-3", 0), 1, 30, "done")));
        assertThat(rig.seen.repeats).as("the stored digest matches").isOne();

        RunStatus resumed = rig.request("{'n': 5}");
        assertThat(resumed.unitsDone()).isEqualTo(2);
        RunStatus joined = rig.request("{'n': 8}");
        assertThat(joined.unitsDone()).isEqualTo(5);
        for (int round = 0; round < 8; round++) {
            rig.report("w", 1);
            rig.pass(Duration.ofSeconds(11));
        }
        rig.finish();
        assertThat(rig.counts(resumed)).isEqualTo(ToyPlan.of(5).table());
        assertThat(rig.counts(rig.seen.runs.get("running")))
                .isEqualTo(ToyPlan.of(8).table());
    }
}
