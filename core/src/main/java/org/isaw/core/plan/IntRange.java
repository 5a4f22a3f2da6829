package org.isaw.core.plan;

import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isaw.core.table.BadInputException;

/** The whole numbers from {@code first} to {@code last}, both included. */
public record IntRange(int first, int last) {
    private static final String NUMBER = "([+-]?[0-9]{1,100})(?:\\.0{1,100})?";
    private static final Pattern SYNTAX = Pattern.compile(NUMBER + "(?:\\s*\\.\\.\\s*" + NUMBER + ")?");
    private static final int LONGEST_QUOTE = 40;

    public IntRange {
        if (first > last) {
            throw new BadInputException("the range " + first + ".." + last + " is reversed");
        }
    }

    public static IntRange of(int only) {
        return new IntRange(only, only);
    }

    /** Reads {@code 20} or {@code 5..20}; {@code name} says in an error what the text was meant to be. */
    public static IntRange parse(String name, String text) {
        Matcher parts = SYNTAX.matcher(text.strip());
        if (!parts.matches()) {
            throw new BadInputException(
                    name + " must be a whole number or a range such as 5..20, but is \"" + quote(text) + "\"");
        }
        int first = number(name, parts.group(1));
        int last = parts.group(2) == null ? first : number(name, parts.group(2));
        if (first > last) {
            throw new BadInputException(
                    name + " = " + first + ".." + last + " is reversed: write " + last + ".." + first);
        }
        return new IntRange(first, last);
    }

    private static int number(String name, String digits) {
        BigInteger value = new BigInteger(digits);
        if (value.bitLength() >= Integer.SIZE) {
            throw new BadInputException(
                    name + " = " + quote(digits) + " is far too " + (value.signum() > 0 ? "large" : "small"));
        }
        return value.intValue();
    }

    private static String quote(String text) {
        String start = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return start.replaceAll("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}]", " ");
    }

    public long size() {
        return (long) last - first + 1;
    }

    public boolean contains(int value) {
        return first <= value && value <= last;
    }

    /** The form that {@link #parse} reads. */
    @Override
    public String toString() {
        return first == last ? Integer.toString(first) : first + ".." + last;
    }
}
