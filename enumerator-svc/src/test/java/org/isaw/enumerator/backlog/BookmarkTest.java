package org.isaw.enumerator.backlog;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BookmarkTest {
    @Test
    void aBookmarkOfVersionOneIsRead() {
        assertThat(Bookmark.parse("1:120:20,3")).isEqualTo(new Bookmark(120, new TreeSet<>(List.of(100L, 117L))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "2:120:", "1:120", "1:x:", "1:120:99999999999999999999"})
    void anyOtherSkipsNothing(String metadata) {
        assertThat(Bookmark.parse(metadata)).isEqualTo(Bookmark.NONE);
    }

    @Test
    void noChainOfReadersSkipsARecordThatWasNotAnswered() {
        for (int seed = 0; seed < 100; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            BitSet answered = new BitSet();
            Bookmark bookmark = Bookmark.NONE;
            for (int reader = 0; reader < 6; reader++) {
                long position = bookmark.offset() + random.nextInt(1000);
                double diligence = random.nextDouble();
                TreeSet<Long> held = new TreeSet<>();
                for (long offset = bookmark.offset(); offset < position; offset++) {
                    if (bookmark.isAnswered(offset)) {
                        continue;
                    }
                    if (random.nextDouble() < diligence) {
                        answered.set((int) offset);
                    } else {
                        held.add(offset);
                    }
                }
                String metadata = bookmark.advance(position, held).metadata();
                bookmark = Bookmark.parse(metadata);

                assertThat(metadata).hasSizeLessThan(4096);
                assertThat(bookmark.offset()).isLessThanOrEqualTo(answered.nextClearBit(0));
                for (int offset = answered.nextClearBit(0);
                        offset <= bookmark.through();
                        offset = answered.nextClearBit(offset + 1)) {
                    assertThat(bookmark.isAnswered(offset)).isFalse();
                }
            }
        }
    }
}
