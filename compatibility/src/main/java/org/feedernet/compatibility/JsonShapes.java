package org.feedernet.compatibility;

import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.jsonFormatVisitors.JsonFormatVisitorWrapper;
import com.fasterxml.jackson.databind.jsonFormatVisitors.JsonObjectFormatVisitor;
import java.io.UncheckedIOException;
import java.lang.reflect.Type;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.feedernet.files.json.Json;

/** Asks Jackson what JSON a Java type has, and notes it as {@link JsonDocuments} reads it. */
final class JsonShapes {
    private static final String OWN_PACKAGES = "org.feedernet.";

    private final Outline outline = new Outline();

    JsonDocuments documents() {
        return new JsonDocuments(outline);
    }

    void add(String document, Type type) {
        String shape = shape(Json.mapper().constructType(type));
        if (!shape.equals("any")) {
            outline.section(JsonDocuments.DOCUMENTS).add(document + JsonDocuments.SEPARATOR + shape);
        }
    }

    private String shape(JavaType type) {
        if (type.isReferenceType()) {
            return shape(type.getReferencedType());
        }
        if (type.isMapLikeType()) {
            return shape(type.getContentType()) + "{" + shape(type.getKeyType()) + "}";
        }
        if (type.isContainerType() && !type.hasRawClass(byte[].class)) {
            return shape(type.getContentType()) + "[]";
        }
        if (type.isEnumType()) {
            return Stream.of(type.getRawClass().getEnumConstants())
                    .map(choice -> Json.mapper().valueToTree(choice).asText())
                    .collect(Collectors.joining("|", "(", ")"));
        }
        if (type.getRawClass().getName().startsWith(OWN_PACKAGES)) {
            return object(type);
        }
        return switch (type.getRawClass().getSimpleName()) {
            case "String", "URI", "UUID" -> "text";
            case "int", "long", "Integer", "Long" -> "whole";
            case "double", "float", "Double", "Float", "BigDecimal" -> "number";
            case "boolean", "Boolean" -> "flag";
            case "LocalDate" -> "date";
            case "YearMonth" -> "month";
            case "Instant", "OffsetDateTime" -> "instant";
            case "Duration" -> "duration";
            default -> "any";
        };
    }

    private String object(JavaType type) {
        String name = type.toCanonical().replace(OWN_PACKAGES, "");
        if (outline.sections().containsKey(name)) {
            return name;
        }
        Set<String> fields = outline.section(name);
        JsonObjectFormatVisitor visitor =
                new JsonObjectFormatVisitor.Base(Json.mapper().getSerializerProviderInstance()) {
                    @Override
                    public void property(BeanProperty field) {
                        fields.add(field.getName() + JsonDocuments.SEPARATOR + shape(field.getType()));
                    }

                    @Override
                    public void optionalProperty(BeanProperty field) {
                        property(field);
                    }
                };
        try {
            Json.mapper().acceptJsonFormatVisitor(type, new JsonFormatVisitorWrapper.Base() {
                @Override
                public JsonObjectFormatVisitor expectObjectFormat(JavaType object) {
                    return visitor;
                }
            });
        } catch (JsonMappingException failure) {
            throw new UncheckedIOException(failure);
        }
        return name;
    }
}
