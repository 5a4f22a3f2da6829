package org.isaw.core.engines.join.kernel;

import java.util.Objects;

/** Two meetings as one {@code int}, such as those of an A arm's head and tail: the numbers of the planes at which they start.
 * The vector loops unpack it themselves. */
public final class Pairs {
    private static final int BITS = 16;
    private static final int PLANES = 1 << BITS;

    private Pairs() {}

    public static int of(int head, int tail) {
        return Objects.checkIndex(head, PLANES) | Objects.checkIndex(tail, PLANES) << BITS;
    }

    public static int head(int pair) {
        return pair & (PLANES - 1);
    }

    public static int tail(int pair) {
        return pair >>> BITS;
    }
}
