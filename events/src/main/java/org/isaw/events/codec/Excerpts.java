package org.isaw.events.codec;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.util.regex.Pattern;

/** Makes other people's text safe to quote in a one-line message. */
public final class Excerpts {
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}]");
    private static final Pattern HINTS =
            Pattern.compile("(?s) ?(\\(start marker|\\(for |\\(not recognized|: enable `).*");

    private Excerpts() {}

    public static String line(String text, int longest) {
        String start = text.length() > longest ? text.substring(0, longest) + "..." : text;
        return INVISIBLE.matcher(start).replaceAll(" ");
    }

    /** Jackson's complaint, without the hints that are meant for programmers. */
    public static String complaintOf(JsonProcessingException fault) {
        return line(HINTS.matcher(fault.getOriginalMessage()).replaceFirst(""), 200);
    }

    public static String quote(String text) {
        return '"' + line(text, 40) + '"';
    }
}
