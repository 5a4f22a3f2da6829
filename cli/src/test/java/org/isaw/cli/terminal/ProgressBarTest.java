package org.isaw.cli.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
    private final StringWriter err = new StringWriter();
    private Duration now = Duration.ZERO;

    private ProgressBar bar(boolean terminal) {
        return new ProgressBar(new PrintWriter(err), "n = 20", terminal, () -> now.toNanos());
    }

    @Test
    void takesTheTimeLeftFromThePace() {
        ProgressBar bar = bar(false);
        now = Duration.ofSeconds(30);
        bar.update(10, 40);
        assertThat(err.toString().strip()).isEqualTo("n = 20 [#####---------------] 25% 10/40 units, 1 min 30 s left");
    }

    @Test
    void shortWorkLeavesALogEmpty() {
        try (ProgressBar bar = bar(false)) {
            bar.update(1, 1);
        }
        assertThat(err.toString()).isEmpty();
    }

    @Test
    void aWeekFillsALogWithFewPlainLines() {
        int minutes = 7 * 24 * 60;
        try (ProgressBar bar = bar(false)) {
            for (int done = 1; done <= minutes; done++) {
                now = Duration.ofMinutes(done);
                bar.update(done, minutes);
            }
        }
        assertThat(err.toString().lines()).hasSizeBetween(1000, 1100);
        assertThat(err.toString()).doesNotContain("\033").contains("100% 10080/10080 units in 7 d 0 h");
    }

    @Test
    void onATerminalOtherOutputGoesAboveTheBar() {
        ProgressBar bar = bar(true);
        bar.update(0, 2);
        bar.printAbove(() -> err.write("result\n"));
        String drawing = "\r\033[Kn = 20 [--------------------] 0% 0/2 units";
        assertThat(err.toString()).isEqualTo(drawing + "\r\033[Kresult\n" + drawing);
    }
}
