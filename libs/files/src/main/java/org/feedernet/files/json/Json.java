package org.feedernet.files.json;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import org.feedernet.model.InputError;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.TooLargeException;
import org.feedernet.model.design.Service;

/** JSON with ISO dates, plain decimals and nulls kept. Unknown fields are ignored, so that fields can be added. */
public final class Json {
    public static final int MAX_NESTING = 64;

    private static final ObjectMapper MAPPER = configure(new ObjectMapper());

    private Json() {}

    /** The shared mapper; do not reconfigure it. */
    public static ObjectMapper mapper() {
        return MAPPER;
    }

    /** Gives another mapper, such as a framework's, the same set-up, and returns it. */
    public static ObjectMapper configure(ObjectMapper mapper) {
        mapper.getFactory()
                .setStreamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(MAX_NESTING)
                        .build());
        return mapper.addMixIn(Service.class, WithRotation.class)
                .registerModule(new JavaTimeModule())
                .registerModule(new Jdk8Module())
                .registerModule(LaneWeeksJson.module())
                .registerModule(new SimpleModule("plain-decimals")
                        .addSerializer(Double.class, new PlainDecimal())
                        .addSerializer(double.class, new PlainDecimal()))
                .enable(JsonGenerator.Feature.WRITE_BIGDECIMAL_AS_PLAIN)
                .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
                .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
                .disable(SerializationFeature.WRITE_DURATIONS_AS_TIMESTAMPS);
    }

    public static String write(Object value) {
        try {
            return MAPPER.writeValueAsString(value);
        } catch (JsonProcessingException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Indented, for people. */
    public static String pretty(Object value) {
        DefaultPrettyPrinter printer = new DefaultPrettyPrinter(Separators.createDefaultInstance()
                        .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                        .withArrayEmptySeparator(""))
                .withObjectIndenter(new DefaultIndenter("  ", "\n"));
        try {
            return MAPPER.writer(printer).writeValueAsString(value);
        } catch (JsonProcessingException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Reads what this program wrote; a failure is a fault, not bad input. */
    public static <T> T read(String json, Class<T> type) {
        try {
            return MAPPER.readValue(json, type);
        } catch (JsonProcessingException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Reads what a user sent; a failure is bad input in the named file or body. */
    public static <T> T parse(String name, String json, Class<T> type) {
        try {
            T value = MAPPER.readerFor(type)
                    .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                    .readValue(json);
            if (value == null) {
                throw new InvalidInputException(List.of(new InputError(name, null, null, "the JSON is only null")));
            }
            return value;
        } catch (JsonProcessingException failure) {
            throw refusal(name, failure);
        }
    }

    /** Jackson's failure in a user's terms. */
    public static RuntimeException refusal(String name, JsonProcessingException failure) {
        if (failure instanceof StreamConstraintsException || failure.getCause() instanceof StreamConstraintsException) {
            return new TooLargeException(name + ": the JSON is nested deeper than " + MAX_NESTING
                    + " levels, or has a value too long to read");
        }
        JsonLocation place = failure.getLocation();
        Integer line = place == null || place.getLineNr() < 1 ? null : place.getLineNr();
        String field = null;
        String message = "this is not valid JSON: "
                + String.valueOf(failure.getOriginalMessage())
                        .split(": was expecting| \\((start|for|bound|not rec)|\n", -1)[0];
        if (failure instanceof JsonMappingException mapping
                && !mapping.getPath().isEmpty()) {
            field = mapping.getPath().stream()
                    .map(step -> step.getFieldName() == null ? "[" + step.getIndex() + "]" : "." + step.getFieldName())
                    .collect(Collectors.joining())
                    .replaceFirst("^\\.", "");
            message = "this JSON field has a value of the wrong kind";
        } else if (failure instanceof JsonMappingException) {
            message = "this is not one JSON document of the expected form";
        }
        return new InvalidInputException(List.of(new InputError(name, line, field, message)));
    }

    /** A service's {@code rotation} follows from its hub and calls, so it is written but not read. */
    private interface WithRotation {
        @JsonProperty(value = "rotation", access = JsonProperty.Access.READ_ONLY)
        List<String> cycle();
    }

    /** Never an exponent, which spreadsheets and shell scripts misread. JSON has no infinity, so that is null. */
    private static final class PlainDecimal extends JsonSerializer<Double> {
        @Override
        public void serialize(Double value, JsonGenerator json, SerializerProvider unused) throws IOException {
            double size = Math.abs(value);
            if (!Double.isFinite(size)) {
                json.writeNull();
            } else if (size == 0 || (size >= 1e-3 && size < 1e7)) {
                json.writeNumber(value + 0.0);
            } else {
                BigDecimal plain = BigDecimal.valueOf(value);
                json.writeNumber(plain.setScale(Math.max(1, plain.scale())));
            }
        }
    }
}
