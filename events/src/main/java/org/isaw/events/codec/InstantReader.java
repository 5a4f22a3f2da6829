package org.isaw.events.codec;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import java.io.IOException;
import java.time.Instant;
import java.time.format.DateTimeParseException;

/** Reads RFC 3339 times only. Java also knows years of ten digits, which overflow when turned into milliseconds. */
final class InstantReader extends JsonDeserializer<Instant> {
    @Override
    public Instant deserialize(JsonParser in, DeserializationContext context) throws IOException {
        String text = in.getText();
        try {
            if (!text.startsWith("+") && !text.startsWith("-")) {
                return Instant.parse(text);
            }
        } catch (DateTimeParseException e) {
            throw notATime(text);
        }
        throw notATime(text);
    }

    private static IllegalArgumentException notATime(String text) {
        return new IllegalArgumentException(Excerpts.quote(text) + " is not a time such as 2027-01-01T00:00:00Z");
    }
}
