package org.isaw.events.topics;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import org.isaw.events.Sample;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TopicTest {
    @ParameterizedTest
    @EnumSource
    void everyTopicIsCompactedOrHasASizeLimit(Topic topic) {
        assertThat(topic.config())
                .satisfiesAnyOf(
                        config -> assertThat(config).containsEntry("cleanup.policy", "compact"),
                        config -> assertThat(config.get("retention.bytes"))
                                .asLong()
                                .isPositive());
    }

    @ParameterizedTest
    @EnumSource(names = {"REQUESTS", "UNITS", "PARTIALS"})
    void workIsNeverDroppedForItsAge(Topic topic) {
        assertThat(topic.config()).containsEntry("retention.ms", "-1");
    }

    @ParameterizedTest
    @EnumSource
    void everyRecordIsACloudEventWhoseRepeatHasTheSameId(Sample sample) {
        Map<String, String> headers = headersOf(sample);

        assertThat(headers)
                .containsEntry("ce_specversion", "1.0")
                .containsEntry("ce_type", "org.isaw." + sample.kind())
                .containsEntry("ce_source", "/isaw/test")
                .containsEntry("content-type", "application/json");
        assertThat(headers.get("ce_id"))
                .isNotEmpty()
                .isEqualTo(headersOf(sample).get("ce_id"));
        assertThat(Instant.parse(headers.get("ce_time"))).isAfter(Instant.EPOCH);
    }

    private static Map<String, String> headersOf(Sample sample) {
        Map<String, String> headers = new HashMap<>();
        EventRecords.of(sample.topic, sample.read(), "test")
                .headers()
                .forEach(header -> headers.put(header.key(), new String(header.value(), UTF_8)));
        return headers;
    }
}
