package org.isaw.events.codec;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.isaw.core.table.Chain;
import org.isaw.core.table.Count;
import org.isaw.core.table.CountTable;
import org.isaw.core.table.Histogram;

/** A table is {@code [{"n": 4, "r": 2, "counts": [[m, b, "walks"], ...]}, ...]}, sorted, with no cell twice. */
final class CountTableJson {
    // Far above any count within reach, and low enough that parsing one stays quick.
    private static final int MOST_DIGITS = 1000;

    private CountTableJson() {}

    static final class Writer extends JsonSerializer<CountTable> {
        @Override
        public void serialize(CountTable table, JsonGenerator out, SerializerProvider provider) throws IOException {
            out.writeStartArray();
            for (Map.Entry<Chain, Histogram> row : table.rows().entrySet()) {
                out.writeStartObject();
                out.writeNumberField("n", row.getKey().n());
                out.writeNumberField("r", row.getKey().r());
                out.writeArrayFieldStart("counts");
                for (Count count : row.getValue().counts()) {
                    out.writeStartArray();
                    out.writeNumber(count.m());
                    out.writeNumber(count.b());
                    BigInteger walks = count.walks();
                    out.writeString(
                            walks.bitLength() < Long.SIZE ? Long.toString(walks.longValue()) : walks.toString());
                    out.writeEndArray();
                }
                out.writeEndArray();
                out.writeEndObject();
            }
            out.writeEndArray();
        }
    }

    static final class Reader extends JsonDeserializer<CountTable> {
        @Override
        public CountTable deserialize(JsonParser in, DeserializationContext context) throws IOException {
            require(in.isExpectedStartArrayToken(), "a table must be a list of rows");
            SortedMap<Chain, Histogram> rows = new TreeMap<>();
            while (in.nextToken() == JsonToken.START_OBJECT) {
                readRow(in, rows);
            }
            require(in.currentToken() == JsonToken.END_ARRAY, "a row must be an object");
            return new CountTable(rows);
        }
    }

    private static void readRow(JsonParser in, SortedMap<Chain, Histogram> rows) throws IOException {
        int n = 0;
        int r = 0;
        List<Count> counts = List.of();
        for (String field = in.nextFieldName(); field != null; field = in.nextFieldName()) {
            in.nextToken();
            switch (field) {
                case "n" -> n = wholeNumber(in);
                case "r" -> r = wholeNumber(in);
                case "counts" -> counts = readCounts(in);
                default -> in.skipChildren();
            }
        }
        Chain chain = new Chain(n, r);
        Histogram histogram = new Histogram(counts);
        require(!counts.isEmpty(), "a row has no counts");
        require(histogram.counts().size() == counts.size(), "a cell is listed twice");
        require(rows.put(chain, histogram) == null, "a row is listed twice");
        for (Count count : counts) {
            // A site has at most five contacts, each shared with another site.
            require(count.b() < n && count.m() <= 3L * n, "a cell has more contacts or bends than any walk");
        }
    }

    private static List<Count> readCounts(JsonParser in) throws IOException {
        require(in.isExpectedStartArrayToken(), "counts must be a list");
        List<Count> counts = new ArrayList<>();
        while (in.nextToken() == JsonToken.START_ARRAY) {
            in.nextToken();
            int m = wholeNumber(in);
            in.nextToken();
            int b = wholeNumber(in);
            require(in.nextToken() == JsonToken.VALUE_STRING, "walks must be a decimal string");
            counts.add(new Count(m, b, walks(in.getText())));
            require(in.nextToken() == JsonToken.END_ARRAY, "a cell must be [m, b, \"walks\"]");
        }
        require(in.currentToken() == JsonToken.END_ARRAY, "a cell must be [m, b, \"walks\"]");
        return counts;
    }

    private static BigInteger walks(String digits) {
        require(!digits.isEmpty() && digits.length() <= MOST_DIGITS, "walks must have 1 to 1000 digits");
        for (int i = 0; i < digits.length(); i++) {
            require(digits.charAt(i) >= '0' && digits.charAt(i) <= '9', "walks must hold digits only");
        }
        return digits.length() <= 18 ? BigInteger.valueOf(Long.parseLong(digits)) : new BigInteger(digits);
    }

    private static int wholeNumber(JsonParser in) throws IOException {
        require(in.currentToken() == JsonToken.VALUE_NUMBER_INT, "n, r, m and b must be whole numbers");
        return in.getIntValue();
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalArgumentException(otherwise);
        }
    }
}
