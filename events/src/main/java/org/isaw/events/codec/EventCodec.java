package org.isaw.events.codec;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.cfg.EnumFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** Writes and reads records as JSON. Reading is strict about what it knows, and skips fields added later. */
public final class EventCodec {
    /** Kafka's default limit of 1 MiB on a record, less room for its key and headers. */
    public static final int MAX_BYTES = 1_040_000;

    private static final int DEEPEST_NESTING = 32;

    private static final ObjectMapper MAPPER = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(DEEPEST_NESTING)
                            .build())
                    .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                    .build())
            .addModules(new JavaTimeModule(), new CoreTypes())
            .defaultPropertyInclusion(
                    JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS))
            .enable(EnumFeature.WRITE_ENUMS_TO_LOWERCASE)
            .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
            .enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
            .enable(DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
            .build();

    private EventCodec() {}

    /** The mapper behind this codec, for replies that embed records. Do not reconfigure it. */
    public static ObjectMapper mapper() {
        return MAPPER;
    }

    public static byte[] encode(Object value) {
        return encode(value, MAPPER.writer());
    }

    /** With its cells in a compact form, for a reader that has asked for it. */
    public static byte[] encodePacked(Object value) {
        return encode(value, MAPPER.writer().withAttribute(PackedCells.class, true));
    }

    private static byte[] encode(Object value, ObjectWriter writer) {
        try {
            return writer.writeValueAsBytes(value);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reads a record of the present version, or throws {@link BadRecordException} and nothing else. */
    public static <T> T decode(byte @Nullable [] json, Class<T> type) {
        if (json == null || json.length == 0) {
            throw new BadRecordException("the record is empty");
        }
        try {
            requireVersion(json);
            T value = MAPPER.readValue(json, type);
            RequiredFields.check(value);
            return value;
        } catch (JsonProcessingException e) {
            Throwable cause = e.getCause();
            String reason = cause instanceof NullPointerException
                    ? "a field is missing"
                    : cause instanceof IllegalArgumentException ? cause.getMessage() : Excerpts.complaintOf(e);
            throw new BadRecordException("not a valid " + type.getSimpleName() + ": " + reason);
        } catch (IOException | IllegalArgumentException e) {
            throw new BadRecordException("not a valid " + type.getSimpleName() + ": " + e.getMessage());
        }
    }

    private static void requireVersion(byte[] json) throws IOException {
        try (JsonParser parser = MAPPER.createParser(json)) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                throw new BadRecordException("the record is not a JSON object");
            }
            for (String field = parser.nextFieldName(); field != null; field = parser.nextFieldName()) {
                JsonToken value = parser.nextToken();
                if (field.equals("version")) {
                    if (value != JsonToken.VALUE_NUMBER_INT || parser.getIntValue() != Versioned.VERSION) {
                        throw new BadRecordException("the record has version " + Excerpts.quote(parser.getText())
                                + ", and this isaw reads version " + Versioned.VERSION);
                    }
                    return;
                }
                parser.skipChildren();
            }
            throw new BadRecordException("the record has no version");
        }
    }
}
