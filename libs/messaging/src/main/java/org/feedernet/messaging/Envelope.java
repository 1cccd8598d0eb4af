package org.feedernet.messaging;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.feedernet.files.json.Json;
import org.feedernet.messaging.events.Event;
import org.feedernet.messaging.events.EventType;
import org.feedernet.messaging.runtime.Trace;
import org.feedernet.model.Api;
import org.feedernet.model.InvalidInputException;

/**
 * A CloudEvent in the structured JSON format.
 *
 * @param subject the case's id
 * @param traceparent as in the distributed tracing extension; may be empty
 */
@Api
public record Envelope(
        String id, String source, String type, String subject, Instant time, String traceparent, JsonNode data) {
    public static final String MEDIA_TYPE = "application/cloudevents+json";
    private static final ObjectMapper JSON = Json.mapper();
    private static final int MAX_ID_LENGTH = 200;

    /** Wraps a new event of a service. */
    public static Envelope of(String service, Event event) {
        return new Envelope(
                UUID.randomUUID().toString(),
                "/feedernet/" + service,
                typeOf(event.getClass()).name(),
                event.caseId(),
                Instant.now(),
                Trace.parent(),
                JSON.valueToTree(event));
    }

    /** @throws InvalidInputException if the bytes are no CloudEvent */
    public static Envelope parse(byte[] bytes) {
        try {
            JsonNode root = JSON.readTree(bytes);
            for (String attribute : List.of("specversion", "id", "source", "type")) {
                if (!root.path(attribute).isTextual()
                        || root.path(attribute).asText().isEmpty()) {
                    throw new InvalidInputException("not a CloudEvent: it has no \"" + attribute + "\"");
                }
            }
            String id = root.path("id").asText();
            if (id.length() > MAX_ID_LENGTH || id.indexOf('\0') >= 0) {
                throw new InvalidInputException(
                        "the event's id must be plain text of at most " + MAX_ID_LENGTH + " characters");
            }
            return new Envelope(
                    id,
                    root.path("source").asText(),
                    root.path("type").asText(),
                    root.path("subject").asText(),
                    root.hasNonNull("time") ? Instant.parse(root.path("time").asText()) : Instant.now(),
                    root.path("traceparent").asText(),
                    root.path("data"));
        } catch (IOException | DateTimeParseException malformed) {
            throw new InvalidInputException("not a CloudEvent: " + malformed.getMessage());
        }
    }

    /** The type of an event, without the cost of reading its data where that comes later. Empty if it is not plainly there. */
    static Optional<String> typeIn(byte[] bytes) {
        try (JsonParser parser = JSON.createParser(bytes)) {
            parser.nextToken();
            for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
                if (parser.nextToken() == JsonToken.VALUE_STRING && name.equals("type")) {
                    return Optional.of(parser.getText());
                }
                parser.skipChildren();
            }
            return Optional.empty();
        } catch (IOException malformed) {
            return Optional.empty();
        }
    }

    /** @throws InvalidInputException if the data do not fit the record */
    public <E extends Event> E dataAs(Class<E> record) {
        if (!data.path("caseId").isTextual()) {
            throw new InvalidInputException("the data of " + type + " have no \"caseId\"");
        }
        try {
            return JSON.treeToValue(data, record);
        } catch (IOException malformed) {
            throw new InvalidInputException("the data do not fit " + type + ": " + malformed.getMessage());
        }
    }

    public byte[] toBytes() {
        ObjectNode root = JSON.createObjectNode()
                .put("specversion", "1.0")
                .put("id", id)
                .put("source", source)
                .put("type", type)
                .put("time", time.toString())
                .put("datacontenttype", "application/json");
        if (!subject.isEmpty()) {
            root.put("subject", subject);
        }
        if (!traceparent.isEmpty()) {
            root.put("traceparent", traceparent);
        }
        return root.set("data", data).toString().getBytes(StandardCharsets.UTF_8);
    }

    static EventType typeOf(Class<? extends Event> record) {
        return Objects.requireNonNull(record.getAnnotation(EventType.class), () -> record + " lacks @EventType");
    }
}
