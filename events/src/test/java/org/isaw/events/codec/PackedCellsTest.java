package org.isaw.events.codec;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.isaw.core.plan.RowKey;
import org.isaw.core.plan.Share;
import org.isaw.core.table.Count;
import org.isaw.core.table.Histogram;
import org.isaw.events.work.Counted;
import org.isaw.events.work.UnitId;
import org.isaw.events.work.UnitOutcome;
import org.isaw.events.work.UnitShare;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PackedCellsTest {
    /** Format 1, as it lies on topics. Never change it. */
    private static final String SAMPLE = """
            {"type":"partial","version":1,"id":{"plan":"p","unit":0},"ticket":1,"worker":"w","seconds":0.5,\
            "rows":[{"n":9,"r":1,"counts":"AQECAgWsAgMEAQE="}]}""";

    @Test
    void theSampleIsReadAndWrittenBack() {
        Counted partial = (Counted) EventCodec.decode(SAMPLE.getBytes(UTF_8), UnitOutcome.class);

        assertThat(partial.share().rows().get(RowKey.of(9, 1)).counts())
                .containsExactly(
                        new Count(1, 2, BigInteger.valueOf(5)),
                        new Count(1, 3, BigInteger.valueOf(300)),
                        new Count(3, 4, BigInteger.ONE));
        assertThat(new String(EventCodec.encodePacked(partial), UTF_8)).contains("\"counts\":\"AQECAgWsAgMEAQE=\"");
        assertThat(new String(EventCodec.encode(partial), UTF_8)).contains("\"counts\":[[1,2,\"5\"],");
    }

    @Test
    void everyShareSurvivesWhateverItsNumbers() {
        Random random = new Random(12);
        for (int bits = 1; bits <= 70; bits++) {
            BigInteger largest = BigInteger.TWO.pow(bits).subtract(BigInteger.ONE);
            List<Count> cells = Stream.concat(
                            Stream.of(new Count(Integer.MAX_VALUE, 7, largest)),
                            Stream.generate(() -> new Count(
                                            random.nextInt(4),
                                            random.nextInt(20),
                                            largest.shiftRight(6 + random.nextInt(60))
                                                    .add(BigInteger.ONE)))
                                    .limit(50))
                    .toList();
            Share share = new Share(new TreeMap<>(Map.of(RowKey.of(1), new Histogram(cells))));
            UnitShare sent = new UnitShare(new UnitId("p", 0), 1, "w", 1, share);

            assertThat(EventCodec.decode(EventCodec.encodePacked(sent), UnitOutcome.class))
                    .isEqualTo(sent);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0201020105                   | format unknown
            0101020205                   | cut short
            0101020185                   | cut short
            0101020100                   | not a count
            01                           | no counts
            010102010501020106           | listed twice
            01808080808001020105         | out of range
            0101ffffffff07020505         | out of range
            01010201ffffffffffffffffff01 | too long
            0101090105                   | more contacts or bends
            """)
    void damagedCellsAreRefusedWithTheirCause(String hex, String cause) {
        String text = Base64.getEncoder().encodeToString(HexFormat.of().parseHex(hex));

        assertThatThrownBy(() -> EventCodec.decode(
                        SAMPLE.replace("AQECAgWsAgMEAQE=", text).getBytes(UTF_8), UnitOutcome.class))
                .isInstanceOf(BadRecordException.class)
                .hasMessageContaining(cause);
    }
}
