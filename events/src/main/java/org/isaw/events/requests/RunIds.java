package org.isaw.events.requests;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.UUID;
import java.util.regex.Pattern;
import org.isaw.core.table.BadInputException;
import org.isaw.events.codec.Excerpts;

/** Run ids are safe in a URL, a file name and a command line. */
public final class RunIds {
    private static final Pattern SYNTAX = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,63}");

    private RunIds() {}

    public static String random() {
        return shorten(UUID.randomUUID());
    }

    /** The id of a request that brought none: the same whenever the record at {@code origin} is read. */
    public static String derivedFrom(String origin) {
        return shorten(UUID.nameUUIDFromBytes(origin.getBytes(UTF_8)));
    }

    public static boolean isValid(String id) {
        return SYNTAX.matcher(id).matches();
    }

    static void require(String field, String id) {
        if (!isValid(id)) {
            throw new BadInputException(field + " must be a run id of up to 64 letters, digits, '.', '_' and '-'"
                    + " that starts with a letter or digit, but is " + Excerpts.quote(id));
        }
    }

    private static String shorten(UUID uuid) {
        return HexFormat.of().toHexDigits(uuid.getMostSignificantBits() ^ uuid.getLeastSignificantBits());
    }
}
