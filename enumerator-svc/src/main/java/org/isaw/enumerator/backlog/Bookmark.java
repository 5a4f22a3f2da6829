package org.isaw.enumerator.backlog;

import java.util.Arrays;
import java.util.Collections;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * How far a partition has been worked through. Units finish out of order, so the committed offset alone would have the
 * next reader count finished ones again; this travels as that commit's metadata.
 *
 * @param through every record before this offset is answered, except those in {@code open}
 */
public record Bookmark(long through, SortedSet<Long> open) {
    public static final Bookmark NONE = new Bookmark(0, Collections.emptySortedSet());

    private static final String FORMAT = "1";
    private static final Pattern SYNTAX = Pattern.compile(FORMAT + ":([0-9]{1,18}):([0-9,]*)");
    // A broker takes 4096 characters of metadata by default.
    private static final int MOST_OPEN = 300;

    /** A bookmark that cannot be read costs some repeated units, no more. */
    public static Bookmark parse(String metadata) {
        Matcher parts = SYNTAX.matcher(metadata);
        if (!parts.matches()) {
            return NONE;
        }
        long through = Long.parseLong(parts.group(1));
        try {
            return new Bookmark(
                    through,
                    Arrays.stream(parts.group(2).split(",", -1))
                            .filter(back -> !back.isEmpty())
                            .map(back -> through - Long.parseLong(back))
                            .collect(Collectors.toCollection(TreeSet::new)));
        } catch (NumberFormatException e) {
            return NONE;
        }
    }

    public boolean isAnswered(long offset) {
        return offset < through && !open.contains(offset);
    }

    /** The bookmark of a reader that began from this one, has read up to {@code position}, and holds {@code held}. */
    public Bookmark advance(long position, SortedSet<Long> held) {
        TreeSet<Long> stillOpen = new TreeSet<>(held);
        stillOpen.addAll(open.tailSet(position));
        long reach = Math.max(position, through);
        while (stillOpen.size() > MOST_OPEN) {
            reach = stillOpen.removeLast();
        }
        return new Bookmark(reach, stillOpen);
    }

    /** Where the next reader starts. With nothing open it is past any transaction marker, so the lag is zero. */
    public long offset() {
        return open.isEmpty() ? through : open.first();
    }

    public String metadata() {
        return open.stream()
                .map(offset -> Long.toString(through - offset))
                .collect(Collectors.joining(",", FORMAT + ":" + through + ":", ""));
    }
}
