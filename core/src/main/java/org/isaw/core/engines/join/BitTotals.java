package org.isaw.core.engines.join;

/** Counts the bits of a {@link BitRow} stretch after stretch, without a loop whose end would be mispredicted. */
final class BitTotals {
    private long[] words = {};
    private int[] beforeWords = {};
    private int passed;

    /** Starts at the first bit of a row that has so many. */
    void start(BitRow row, int bits) {
        words = row.words;
        if (beforeWords.length < words.length) {
            beforeWords = new int[words.length];
        }
        for (int word = 0, total = 0; word <= bits >> 6; total += Long.bitCount(words[word++])) {
            beforeWords[word] = total;
        }
        passed = 0;
    }

    /** The set bits from the end of the last stretch up to {@code end}, which is not among them. */
    int next(int end) {
        int before = passed;
        passed = beforeWords[end >> 6] + Long.bitCount(words[end >> 6] & ~(-1L << end));
        return passed - before;
    }
}
