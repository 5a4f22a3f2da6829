package org.isaw.events.requests;

import com.fasterxml.jackson.core.JsonToken;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.isaw.core.plan.Engine;
import org.isaw.core.plan.IntRange;
import org.isaw.core.table.BadInputException;
import org.isaw.events.codec.Excerpts;
import org.isaw.events.codec.Versioned;
import org.isaw.events.requests.RequestFields.Field;
import org.jspecify.annotations.Nullable;

/** Reads requests as people write them: lenient where the meaning is plain, and refusing the rest by name. */
public final class RequestParser {
    private static final List<String> RUN_FIELDS = List.of("n", "r", "slack", "engine", "label", "id");
    private static final String CANCEL = "cancel";
    private static final String VERSION = "version";

    private final RequestLimits limits;
    private final RequestFields reader;

    public RequestParser(RequestLimits limits) {
        this.limits = limits;
        this.reader = new RequestFields(limits);
    }

    /** Throws {@link BadInputException} and nothing else. Whether the chains exist is for {@link RequestPlan}. */
    public Request parse(byte[] json) {
        Map<String, Field> fields = byName(reader.read(json));
        Field version = fields.remove(VERSION);
        if (version != null && wholeNumber(version) != Versioned.VERSION) {
            throw new BadInputException("version must be " + Versioned.VERSION + ", but is " + shown(version));
        }
        Field cancel = fields.remove(CANCEL);
        if (cancel != null) {
            if (!fields.isEmpty()) {
                throw new BadInputException(
                        "cancel takes no other field, but has " + String.join(", ", fields.keySet()));
            }
            return new CancelRequest(word(cancel));
        }
        return new RunRequest(
                optional(fields, "id", RequestParser::word),
                optional(fields, "n", RequestParser::range),
                optional(fields, "r", RequestParser::range),
                optional(fields, "slack", RequestParser::wholeNumber),
                Objects.requireNonNullElse(optional(fields, "engine", RequestParser::engine), Engine.AUTO),
                optional(fields, "label", this::label));
    }

    /** The id in a request that may be faulty in other ways, so that its sender can find the refusal. */
    public Optional<String> idOf(byte[] json) {
        return salvage(json, "id", RequestParser::word).filter(RunIds::isValid);
    }

    /** The label in a request that may be faulty in other ways. */
    public Optional<String> labelOf(byte[] json) {
        return salvage(json, "label", this::label);
    }

    private Optional<String> salvage(byte[] json, String name, Function<Field, String> read) {
        try {
            return reader.read(json).stream()
                    .filter(field -> field.name().equals(name) && field.kind() != JsonToken.VALUE_NULL)
                    .findFirst()
                    .map(read);
        } catch (BadInputException e) {
            return Optional.empty();
        }
    }

    private static Map<String, Field> byName(List<Field> written) {
        Map<String, Field> fields = new LinkedHashMap<>();
        for (Field field : written) {
            String name = field.name();
            if (!RUN_FIELDS.contains(name) && !name.equals(CANCEL) && !name.equals(VERSION)) {
                throw new BadInputException(
                        "unknown field " + Excerpts.quote(name) + ": a request takes " + String.join(", ", RUN_FIELDS));
            }
            if (fields.put(name, field) != null) {
                throw new BadInputException("the field " + Excerpts.quote(name) + " is repeated");
            }
        }
        fields.values().removeIf(field -> field.kind() == JsonToken.VALUE_NULL);
        return fields;
    }

    private static <T> @Nullable T optional(Map<String, Field> fields, String name, Function<Field, T> read) {
        Field field = fields.get(name);
        return field == null ? null : read.apply(field);
    }

    private static IntRange range(Field field) {
        if (field.kind() == JsonToken.VALUE_NUMBER_FLOAT) {
            return IntRange.parse(field.name(), withoutExponent(field.text()));
        }
        if (field.kind() != JsonToken.VALUE_NUMBER_INT && field.kind() != JsonToken.VALUE_STRING) {
            throw new BadInputException(
                    field.name() + " must be a whole number or a range such as \"5..20\", but is " + shown(field));
        }
        return IntRange.parse(field.name(), RequestFields.trim(field.text()));
    }

    /** Writes out {@code 2e1}, but not {@code 1e999999999}, whose digits would fill the memory. */
    private static String withoutExponent(String number) {
        return number.matches(".{1,40}[eE][+-]?[0-9]{1,2}") ? new BigDecimal(number).toPlainString() : number;
    }

    private static int wholeNumber(Field field) {
        String complaint = field.name() + " must be one whole number, but is " + shown(field);
        IntRange range;
        try {
            range = range(field);
        } catch (BadInputException e) {
            throw new BadInputException(complaint);
        }
        if (range.size() != 1) {
            throw new BadInputException(complaint);
        }
        return range.first();
    }

    private static Engine engine(Field field) {
        String name = word(field);
        return Arrays.stream(Engine.values())
                .filter(engine -> engine.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(
                        () -> new BadInputException("engine must be auto, join, sweep or dfs, but is " + shown(field)));
    }

    private String label(Field field) {
        String label = text(field);
        if (label.codePointCount(0, label.length()) > limits.labelLength()) {
            throw new BadInputException(
                    "label is longer than " + limits.labelLength() + " characters (isaw.limits.label-length)");
        }
        // These would garble a terminal or a log, and half a surrogate pair is no character at all.
        if (label.codePoints()
                .anyMatch(c -> Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE)) {
            throw new BadInputException("label must be one line of text, without control characters");
        }
        return label;
    }

    private static String word(Field field) {
        return RequestFields.trim(text(field));
    }

    private static String text(Field field) {
        if (field.kind() != JsonToken.VALUE_STRING && !field.kind().isNumeric()) {
            throw new BadInputException(field.name() + " must be text, but is " + shown(field));
        }
        return field.text();
    }

    private static String shown(Field field) {
        return switch (field.kind()) {
            case START_ARRAY -> "a list";
            case START_OBJECT -> "an object";
            case VALUE_STRING -> Excerpts.quote(field.text());
            default -> Excerpts.line(field.text(), 40);
        };
    }
}
