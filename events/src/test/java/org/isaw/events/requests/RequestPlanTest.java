package org.isaw.events.requests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.isaw.core.plan.Engine;
import org.isaw.core.table.BadInputException;
import org.isaw.core.table.Chain;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RequestPlanTest {
    private static RequestPlan plan(String json) {
        Request request = new RequestParser(RequestLimits.DEFAULT)
                .parse(json.replace('\'', '"').getBytes(UTF_8));
        return RequestPlan.of((RunRequest) request, RequestLimits.DEFAULT);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'n': 28}                           | JOIN
            {'n': 20, 'r': 2}                   | JOIN
            {'n': 28, 'r': 24}                  | SWEEP
            {'n': 80, 'r': 74}                  | SWEEP
            {'slack': 8}                        | SWEEP
            {'n': 12, 'r': 10, 'engine': 'dfs'} | DFS
            """)
    void theCheaperEngineIsChosenUnlessOneIsNamed(String json, Engine engine) {
        assertThat(plan(json).plans()).isNotEmpty().allMatch(part -> part.engine() == engine);
    }

    @Test
    void aDistanceIsCountedWithItsNeighbours() {
        RequestPlan plan = plan("{'n': 80, 'r': 74}");

        assertThat(plan.chains()).containsExactly(new Chain(80, 74));
        assertThat(plan.counted()).containsExactly(new Chain(80, 72), new Chain(80, 74), new Chain(80, 76));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'n': 0}                      | at least 1
            {'n': -4}                     | at least 1
            {'n': 20, 'r': 9}             | must be even
            {'n': 20, 'r': 22}            | between 1 and n
            {'n': 80, 'r': 10}            | isaw counts every r up to
            {'n': 100000}                 | isaw counts every r up to
            {'n': 2000000000}             | isaw counts every r up to
            {'n': 80, 'engine': 'join'}   | the join counts
            {'n': '1..101', 'r': 1}       | isaw.limits.lengths
            {'n': 32}                     | isaw.limits.core-hours
            {'slack': 7}                  | slack
            {'slack': -2}                 | slack
            {'slack': 2147483646}         | slack
            """)
    void whatCannotBeServedIsRefusedWithWhatCan(String json, String reason) {
        assertThatThrownBy(() -> plan(json))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(reason);
    }
}
