package org.isaw.core.engines.join.pairs;

/** Counts the bits of a {@link BitRow} stretch after stretch, without a loop whose end would be mispredicted. */
final class BitTotals {
    private long[] words = {};
    private int[] beforeWords = {};
    private int passed;

    /** Starts at the bit {@code from}, for stretches that end by {@code to}. */
    void start(BitRow row, int from, int to) {
        words = row.words;
        if (beforeWords.length < words.length) {
            beforeWords = new int[words.length];
        }
        for (int word = from >> 6, total = 0; word <= to >> 6; total += Long.bitCount(words[word++])) {
            beforeWords[word] = total;
        }
        next(from);
    }

    /** The set bits from the end of the last stretch up to {@code end}, which is not among them. */
    int next(int end) {
        int before = passed;
        passed = beforeWords[end >> 6] + Long.bitCount(words[end >> 6] & ~(-1L << end));
        return passed - before;
    }
}
