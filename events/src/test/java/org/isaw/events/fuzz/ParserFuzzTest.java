package org.isaw.events.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.isaw.core.table.BadInputException;
import org.isaw.events.Sample;
import org.isaw.events.codec.BadRecordException;
import org.isaw.events.codec.Event;
import org.isaw.events.codec.EventCodec;
import org.isaw.events.requests.Request;
import org.isaw.events.requests.RequestLimits;
import org.isaw.events.requests.RequestParser;
import org.isaw.events.requests.RequestPlan;
import org.isaw.events.requests.RunRequest;
import org.isaw.events.topics.EventRecords;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Any bytes are refused in one short line, or give a record that survives being written and read again. Each kind gets
 * {@code -Disaw.mutations} inputs, from the seed {@code -Disaw.firstSeed}.
 */
class ParserFuzzTest {
    private static final int MUTATIONS = Integer.getInteger("isaw.mutations", 4000);
    private static final Pattern ONE_LINE = Pattern.compile("[^\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}]{1,500}");
    private static final RequestParser PARSER = new RequestParser(RequestLimits.DEFAULT);

    @Test
    void requests() {
        List<String> seeds = List.of(
                Sample.REQUEST.json(), Sample.CANCEL.json(), "{\"n\": 80, \"r\": 74}", "{\"slack\": 8}", "{\"n\": 20}");
        fuzz(seeds, ParserFuzzTest::isServed);
    }

    @ParameterizedTest
    @EnumSource
    void records(Sample sample) {
        fuzz(List.of(sample.json()), bytes -> isRead(bytes, sample));
    }

    private static void fuzz(List<String> seeds, Predicate<byte[]> accepts) {
        Mutator mutator = new Mutator(Long.getLong("isaw.firstSeed", 0));
        int accepted = 0;
        for (int i = 0; i < MUTATIONS; i++) {
            byte[] bytes = mutator.mutate(seeds);
            try {
                accepted += accepts.test(bytes) ? 1 : 0;
            } catch (RuntimeException | AssertionError e) {
                throw new AssertionError("the input was " + new String(bytes, UTF_8), e);
            }
        }
        assertThat(accepted).as("inputs that were accepted").isBetween(MUTATIONS / 20, MUTATIONS / 2);
    }

    private static boolean isServed(byte[] bytes) {
        var _ = PARSER.idOf(bytes);
        var _ = PARSER.labelOf(bytes);
        Request request;
        try {
            request = PARSER.parse(bytes);
            if (request instanceof RunRequest run) {
                assertThat(RequestPlan.of(run, RequestLimits.DEFAULT).units()).isPositive();
            }
        } catch (BadInputException e) {
            assertThat(e.getMessage()).matches(ONE_LINE);
            return false;
        }
        assertThat(PARSER.parse(EventCodec.encode(request))).isEqualTo(request);
        return true;
    }

    private static boolean isRead(byte[] bytes, Sample sample) {
        Event event;
        try {
            event = EventCodec.decode(bytes, sample.type);
        } catch (BadRecordException e) {
            assertThat(e.getMessage()).matches(ONE_LINE);
            return false;
        }
        byte[] again = EventRecords.of(sample.topic, event, "fuzz").value();
        assertThat(EventCodec.decode(again, sample.type)).isEqualTo(event);
        return true;
    }
}
