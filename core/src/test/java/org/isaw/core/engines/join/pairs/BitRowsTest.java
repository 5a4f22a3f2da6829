package org.isaw.core.engines.join.pairs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class BitRowsTest {
    /** Kept between tries, as the join keeps it between columns. */
    private final BitRows table = new BitRows();

    @Property(seed = "64", tries = 200)
    void aRowHoldsOneBitOfEachColumn(@ForAll long seed, @ForAll @IntRange(min = 1, max = 300) int size) {
        SplittableRandom random = new SplittableRandom(seed);
        long[] columns = random.longs(size).toArray();
        table.resize(size);
        for (int column = 0; column < size; column++) {
            table.setColumn(column, columns[column]);
        }
        table.finish();
        int row = random.nextInt(BitRows.ROWS);
        int from = random.nextInt(size);
        int to = random.nextInt(from, size + 1);
        long word = 0;
        int count = 0;
        for (int column = from; column < to; column++) {
            long bit = columns[column] >>> row & 1;
            word |= column - from < Long.SIZE ? bit << (column - from) : 0;
            count += (int) bit;
        }

        assertThat(table.row(row).word(from, to)).isEqualTo(word);
        BitTotals totals = new BitTotals();
        totals.start(table.row(row), from, size);
        assertThat(totals.next(to)).isEqualTo(count);
    }
}
