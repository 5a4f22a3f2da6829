package org.isaw.events.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
    private static Settings all(String value) {
        return new Settings("isaw.", _ -> Optional.of(value));
    }

    @ParameterizedTest
    @CsvSource({"500ms, PT0.5S", "0s, PT0S", "90, PT90S", "' 5 M ', PT5M", "1h, PT1H", "'', PT7S"})
    void timesTakeAUnit(String text, Duration time) {
        assertThat(all(text).duration("drain", Duration.ofSeconds(7))).isEqualTo(time);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-1", "many", "NaN", "1,5", "5d", "2f"})
    void aValueThatMakesNoSenseIsNamed(String text) {
        assertThatThrownBy(() -> all(text).count("threads", 1)).hasMessageContainingAll("isaw.threads", text);
        assertThatThrownBy(() -> all(text).amount("hours", 1)).hasMessageContainingAll("isaw.hours", text);
        assertThatThrownBy(() -> all(text).duration("drain", Duration.ZERO))
                .hasMessageContainingAll("isaw.drain", text);
    }
}
