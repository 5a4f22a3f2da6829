package org.isaw.core.engines.join.pairs;

/** Bits in words, the first lowest. There is one word more than they need, so that a stretch may start at any bit. */
final class BitRow {
    long[] words = {};

    /** The bits from {@code from} on, as far as a word holds them, and none from {@code to} on. */
    long word(int from, int to) {
        long bits = words[from >> 6] >>> from | words[(from >> 6) + 1] << 1 << ~from;
        return to - from < Long.SIZE ? bits & ~(-1L << (to - from)) : bits;
    }
}
