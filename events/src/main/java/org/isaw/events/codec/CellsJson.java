package org.isaw.events.codec;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.SerializerProvider;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.isaw.core.table.Count;
import org.isaw.core.table.Histogram;

/** The cells of a row are {@code [[m, b, "walks"], ...]}, with no cell twice, or {@link PackedCells} in a string. */
final class CellsJson {
    // Far above any count within reach, and low enough that parsing one stays quick.
    private static final int MOST_DIGITS = 1000;
    private static final int DIGITS_IN_A_LONG = 18;

    private CellsJson() {}

    static void write(Histogram cells, JsonGenerator out, SerializerProvider provider) throws IOException {
        Optional<byte[]> packed =
                provider.getAttribute(PackedCells.class) == null ? Optional.empty() : PackedCells.pack(cells);
        if (packed.isPresent()) {
            out.writeRawUTF8String(packed.get(), 0, packed.get().length);
        } else {
            writeList(cells, out);
        }
    }

    private static void writeList(Histogram cells, JsonGenerator out) throws IOException {
        // One raw value is several times as quick as five calls for each cell, and digits need no escaping.
        StringBuilder text = new StringBuilder(24 * cells.counts().size()).append('[');
        for (Count count : cells.counts()) {
            text.append(text.length() == 1 ? "[" : ",[")
                    .append(count.m())
                    .append(',')
                    .append(count.b())
                    .append(",\"");
            BigInteger walks = count.walks();
            if (walks.bitLength() < Long.SIZE) {
                text.append(walks.longValue());
            } else {
                text.append(walks);
            }
            text.append("\"]");
        }
        out.writeRawValue(text.append(']').toString());
    }

    static Histogram read(JsonParser in) throws IOException {
        List<Count> counts =
                in.currentToken() == JsonToken.VALUE_STRING ? PackedCells.unpack(in.getText()) : readList(in);
        Histogram cells = new Histogram(counts);
        require(cells.counts().size() == counts.size(), "a cell is listed twice");
        return cells;
    }

    private static List<Count> readList(JsonParser in) throws IOException {
        require(in.isExpectedStartArrayToken(), "counts must be a list");
        List<Count> counts = new ArrayList<>();
        while (in.nextToken() == JsonToken.START_ARRAY) {
            in.nextToken();
            int m = wholeNumber(in);
            in.nextToken();
            int b = wholeNumber(in);
            require(in.nextToken() == JsonToken.VALUE_STRING, "walks must be a decimal string");
            counts.add(new Count(m, b, walks(in.getTextCharacters(), in.getTextOffset(), in.getTextLength())));
            require(in.nextToken() == JsonToken.END_ARRAY, "a cell must be [m, b, \"walks\"]");
        }
        require(in.currentToken() == JsonToken.END_ARRAY, "a cell must be [m, b, \"walks\"]");
        return counts;
    }

    private static BigInteger walks(char[] text, int from, int digits) {
        require(digits > 0 && digits <= MOST_DIGITS, "walks must have 1 to 1000 digits");
        long small = 0;
        for (int at = from; at < from + digits; at++) {
            require(text[at] >= '0' && text[at] <= '9', "walks must hold digits only");
            small = 10 * small + (text[at] - '0');
        }
        return digits <= DIGITS_IN_A_LONG ? BigInteger.valueOf(small) : new BigInteger(new String(text, from, digits));
    }

    static int wholeNumber(JsonParser in) throws IOException {
        require(in.currentToken() == JsonToken.VALUE_NUMBER_INT, "n, r, m and b must be whole numbers");
        return in.getIntValue();
    }

    static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalArgumentException(otherwise);
        }
    }
}
