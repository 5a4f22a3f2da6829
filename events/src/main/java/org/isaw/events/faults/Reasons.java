package org.isaw.events.faults;

import org.isaw.events.codec.Excerpts;

/** Says in one line why something failed. */
public final class Reasons {
    private static final int LONGEST = 500;
    private static final int DEEPEST = 16;

    private Reasons() {}

    /** The failure's own words, and those of its first cause, which often names the real trouble. */
    public static String of(Throwable failure) {
        Throwable root = failure;
        for (int depth = 0; depth < DEEPEST && root.getCause() != null; depth++) {
            root = root.getCause();
        }
        String outer = words(failure);
        return Excerpts.line(outer.contains(words(root)) ? outer : words(root) + " (" + outer + ")", LONGEST);
    }

    private static String words(Throwable failure) {
        String message = failure.getMessage();
        return message == null || failure instanceof Error ? failure.toString() : message;
    }
}
