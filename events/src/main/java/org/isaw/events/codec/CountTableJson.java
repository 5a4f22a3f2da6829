package org.isaw.events.codec;

import static org.isaw.events.codec.CellsJson.require;
import static org.isaw.events.codec.CellsJson.wholeNumber;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import java.io.IOException;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.isaw.core.problem.Problem;
import org.isaw.core.table.Cells;
import org.isaw.core.table.Chain;
import org.isaw.core.table.CountTable;
import org.isaw.core.table.Histogram;

/** A table is {@code [{"n": 4, "r": 2, "counts": [[m, b, "walks"], ...]}, ...]}, sorted, with no cell twice. */
final class CountTableJson {

    private CountTableJson() {}

    static final class Writer extends JsonSerializer<CountTable> {
        @Override
        public void serialize(CountTable table, JsonGenerator out, SerializerProvider provider) throws IOException {
            out.writeStartArray();
            for (Map.Entry<Chain, Histogram> row : table.rows().entrySet()) {
                out.writeStartObject();
                out.writeNumberField("n", row.getKey().n());
                out.writeNumberField("r", row.getKey().r());
                out.writeFieldName("counts");
                CellsJson.write(row.getValue(), out, provider);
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
        Histogram cells = Histogram.EMPTY;
        for (String field = in.nextFieldName(); field != null; field = in.nextFieldName()) {
            in.nextToken();
            switch (field) {
                case "n" -> n = wholeNumber(in);
                case "r" -> r = wholeNumber(in);
                case "counts" -> cells = CellsJson.read(in);
                default -> in.skipChildren();
            }
        }
        Chain chain = new Chain(n, r);
        require(!cells.counts().isEmpty(), "a row has no counts");
        require(rows.put(chain, cells) == null, "a row is listed twice");
        long mostContacts = Problem.PAPER.model().mostContacts(Problem.PAPER.lattice(), n);
        Cells each = Cells.of(cells);
        for (int cell = 0; cell < each.size(); cell++) {
            require(
                    each.b(cell) < n && each.m(cell) <= mostContacts,
                    "a cell has more contacts or bends than any walk");
        }
    }
}
