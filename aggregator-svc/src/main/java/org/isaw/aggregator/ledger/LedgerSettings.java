package org.isaw.aggregator.ledger;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import org.isaw.events.requests.RequestLimits;
import org.isaw.events.settings.Settings;

/**
 * The {@code isaw.aggregator.*} settings that bear on the ledger's decisions.
 *
 * @param attempts a unit that workers fail at this often ends its runs
 * @param mishaps so does one that is lost or interrupted this often
 * @param lostAfter how long a live worker must go without a unit that was sent to it
 * @param seed orders the units of new jobs
 */
public record LedgerSettings(
        RequestLimits limits, int attempts, int mishaps, Duration lostAfter, int keepRuns, int keepTables, long seed) {
    public static LedgerSettings from(Function<String, Optional<String>> lookup) {
        Settings settings = new Settings("isaw.aggregator.", lookup);
        return new LedgerSettings(
                RequestLimits.from(lookup),
                settings.count("attempts", 3),
                settings.count("mishaps", 25),
                settings.duration("lost-after", Duration.ofSeconds(20)),
                settings.count("keep-runs", 2000),
                settings.count("keep-tables", 1000),
                settings.count("seed", 1));
    }
}
