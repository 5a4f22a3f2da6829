package org.isaw.core.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CellsTest {
    private final Random random = new Random(7);

    private List<Count> counts(int most, int bits) {
        return Stream.generate(() -> new Count(
                        random.nextInt(25), random.nextInt(25), new BigInteger(bits, random).max(BigInteger.ONE)))
                .limit(random.nextInt(most))
                .toList();
    }

    private static Histogram built(List<Count> counts) {
        Cells.Builder builder = new Cells.Builder();
        counts.forEach(count -> builder.add(count.m(), count.b(), count.walks().longValueExact()));
        return new Histogram(builder.build());
    }

    @Test
    void aBuiltHistogramIsTheOneOfItsCountsInAnyOrder() {
        for (int trial = 0; trial < 50; trial++) {
            List<Count> shuffled = counts(900, 55);
            Histogram plain = new Histogram(shuffled);

            assertThat(built(shuffled)).isEqualTo(plain);
            assertThat(built(plain.counts()))
                    .isEqualTo(plain)
                    .hasSameHashCodeAs(plain)
                    .hasToString(plain.toString());
            assertThat(plain).isEqualTo(built(plain.counts()));
        }
    }

    @Test
    void theyTellWhatTheCountsWouldAtEverySize() {
        for (int bits = 1; bits <= 130; bits++) {
            Histogram histogram = new Histogram(counts(20, bits));
            Cells cells = Cells.of(histogram);

            assertThat(cells).isEqualTo(histogram.counts());
            assertThat(cells.fitLongs())
                    .isEqualTo(histogram.counts().stream()
                            .allMatch(count -> count.walks().bitLength() <= 63));
            for (int cell = 0; cell < cells.size(); cell++) {
                BigInteger walks = histogram.counts().get(cell).walks();
                assertThat(cells.lowBits(cell)).isEqualTo(walks.longValue());
                assertThat(cells.bitLength(cell)).isEqualTo(walks.bitLength());
                assertThat(cells.rounded(cell)).isEqualTo(walks.doubleValue());
            }
        }
    }

    @Test
    void aSumHasTheCountsOfBothAndOutgrowsALong() {
        for (int trial = 0; trial < 100; trial++) {
            Histogram one = new Histogram(counts(300, 58));
            Histogram largest = built(new Histogram(counts(300, 1))
                    .counts().stream()
                            .map(count -> new Count(count.m(), count.b(), BigInteger.valueOf(Long.MAX_VALUE)))
                            .toList());
            List<Count> both = new ArrayList<>(one.counts());
            both.addAll(largest.counts());

            assertThat(one.plus(largest)).isEqualTo(new Histogram(both)).isEqualTo(largest.plus(one));
        }
    }
}
