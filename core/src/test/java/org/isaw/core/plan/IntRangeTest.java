package org.isaw.core.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.isaw.core.table.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IntRangeTest {
    @ParameterizedTest
    @CsvSource({"20,20,20", "5..20,5,20", "' 5 .. 20 ',5,20", "20.0,20,20", "+7,7,7", "007,7,7", "-3..4,-3,4"})
    void readsNumbersAndRanges(String text, int first, int last) {
        IntRange range = IntRange.parse("n", text);
        assertThat(range).isEqualTo(new IntRange(first, last));
        assertThat(IntRange.parse("n", range.toString())).isEqualTo(range);
    }

    @ParameterizedTest
    @CsvSource({
        "'',whole number",
        "12.5,whole number",
        "5..,whole number",
        "5...20,whole number",
        "5-20,such as 5..20",
        "1e3,whole number",
        "20..5,r = 20..5 is reversed",
        "2147483648,far too large",
        "1..99999999999999999999,far too large",
        "-99999999999,far too small"
    })
    void namesTheMistake(String text, String cause) {
        assertThatThrownBy(() -> IntRange.parse("r", text))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("r ")
                .hasMessageContaining(cause);
    }

    @Test
    void quotesLongTextOnOneShortLine() {
        assertThatThrownBy(() -> IntRange.parse("n", "a\nb".repeat(10_000)))
                .message()
                .hasLineCount(1)
                .hasSizeLessThan(150);
    }

    @Test
    void theWidestRangeHasItsSize() {
        assertThat(new IntRange(Integer.MIN_VALUE, Integer.MAX_VALUE).size()).isEqualTo(1L << 32);
    }
}
