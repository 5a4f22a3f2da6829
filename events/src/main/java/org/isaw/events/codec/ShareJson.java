package org.isaw.events.codec;

import static org.isaw.events.codec.CellsJson.require;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.isaw.core.plan.RowKey;
import org.isaw.core.plan.Share;
import org.isaw.core.table.Histogram;

/** A share is {@code [{"key": [4, 2], "cells": [[i, j, "value"], ...]}, ...]}, sorted. */
final class ShareJson {
    private ShareJson() {}

    static final class Writer extends JsonSerializer<Share> {
        @Override
        public void serialize(Share share, JsonGenerator out, SerializerProvider provider) throws IOException {
            out.writeStartArray();
            for (Map.Entry<RowKey, Histogram> row : share.rows().entrySet()) {
                out.writeStartObject();
                provider.defaultSerializeField("key", row.getKey(), out);
                out.writeFieldName("cells");
                CellsJson.write(row.getValue(), out, provider);
                out.writeEndObject();
            }
            out.writeEndArray();
        }
    }

    static final class Reader extends JsonDeserializer<Share> {
        @Override
        public Share deserialize(JsonParser in, DeserializationContext context) throws IOException {
            require(in.isExpectedStartArrayToken(), "a share must be a list of rows");
            SortedMap<RowKey, Histogram> rows = new TreeMap<>();
            while (in.nextToken() == JsonToken.START_OBJECT) {
                readRow(in, rows);
            }
            require(in.currentToken() == JsonToken.END_ARRAY, "a row must be an object");
            return new Share(rows);
        }
    }

    static final class KeyWriter extends JsonSerializer<RowKey> {
        @Override
        public void serialize(RowKey key, JsonGenerator out, SerializerProvider provider) throws IOException {
            provider.defaultSerializeValue(key.parts(), out);
        }
    }

    static final class KeyReader extends JsonDeserializer<RowKey> {
        @Override
        public RowKey deserialize(JsonParser in, DeserializationContext context) throws IOException {
            return readKey(in);
        }
    }

    private static void readRow(JsonParser in, SortedMap<RowKey, Histogram> rows) throws IOException {
        Optional<RowKey> key = Optional.empty();
        Histogram cells = Histogram.EMPTY;
        for (String field = in.nextFieldName(); field != null; field = in.nextFieldName()) {
            in.nextToken();
            switch (field) {
                case "key" -> key = Optional.of(readKey(in));
                case "cells" -> cells = CellsJson.read(in);
                default -> in.skipChildren();
            }
        }
        require(key.isPresent() && !cells.counts().isEmpty(), "a row needs a key and some cells");
        require(rows.put(key.orElseThrow(), cells) == null, "a row is listed twice");
    }

    private static RowKey readKey(JsonParser in) throws IOException {
        require(in.isExpectedStartArrayToken(), "a key must be a list of whole numbers");
        List<Integer> parts = new ArrayList<>();
        while (in.nextToken() == JsonToken.VALUE_NUMBER_INT) {
            parts.add(in.getIntValue());
        }
        require(in.currentToken() == JsonToken.END_ARRAY, "a key must be a list of whole numbers");
        return new RowKey(parts);
    }
}
