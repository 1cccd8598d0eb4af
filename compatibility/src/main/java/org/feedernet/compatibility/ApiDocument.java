package org.feedernet.compatibility;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import io.smallrye.config.SmallRyeConfigBuilder;
import io.smallrye.openapi.api.SmallRyeOpenAPI;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.feedernet.files.json.Json;
import org.jboss.jandex.Index;
import org.jspecify.annotations.Nullable;

/**
 * The services' OpenAPI document, made by the scanner that Quarkus uses, so that no service need run. It does not say
 * which fields can be null; that is read from the classes that its schemas describe.
 */
record ApiDocument(JsonNode json, List<Class<?>> classes) {
    private static final String SCHEMAS = "#/components/schemas/";

    static ApiDocument of(List<Class<?>> classes) throws IOException {
        String document = SmallRyeOpenAPI.builder()
                .withConfig(new SmallRyeConfigBuilder().build())
                .withIndex(Index.of(classes))
                .enableStandardStaticFiles(false)
                .build()
                .toJSON();
        return new ApiDocument(Json.mapper().readTree(document), classes);
    }

    JsonNode schema(String name) {
        return json.path("components").path("schemas").path(name);
    }

    static String nameIn(JsonNode reference) {
        return reference.asText().substring(SCHEMAS.length());
    }

    /** The names of the schemas that the paths under a prefix take or give, at any depth. */
    Set<String> schemasUnder(String prefix) {
        Set<String> names = new TreeSet<>();
        json.path("paths").properties().stream()
                .filter(path -> path.getKey().startsWith(prefix))
                .forEach(path -> collect(path.getValue(), names));
        return names;
    }

    private void collect(JsonNode node, Set<String> names) {
        for (JsonNode reference : node.findValues("$ref")) {
            if (names.add(nameIn(reference))) {
                collect(schema(nameIn(reference)), names);
            }
        }
    }

    /** A schema is named after its class, with type arguments or a number appended. Its fields tell namesakes apart. */
    Optional<Class<?>> classOf(String name) {
        JsonNode schema = schema(name);
        return classes.stream()
                .filter(type -> !schemaName(type).isEmpty() && name.startsWith(schemaName(type)))
                .filter(type -> type.isEnum() == schema.has("enum"))
                .min(Comparator.<Class<?>>comparingInt(type -> differences(type, schema))
                        .thenComparingInt(type -> -schemaName(type).length())
                        .thenComparing(Class::getName));
    }

    static String schemaName(Class<?> type) {
        Schema named = type.getAnnotation(Schema.class);
        return named == null || named.name().isEmpty() ? type.getSimpleName() : named.name();
    }

    private static int differences(Class<?> type, JsonNode schema) {
        Set<String> described = new TreeSet<>();
        schema.path("properties").fieldNames().forEachRemaining(described::add);
        schema.path("enum").forEach(choice -> described.add(choice.asText()));
        Set<String> own = new TreeSet<>();
        if (type.isEnum()) {
            List.of(type.getEnumConstants())
                    .forEach(choice -> own.add(Json.mapper().valueToTree(choice).asText()));
        } else {
            own.addAll(fields(type).keySet());
        }
        int shared = (int) own.stream().filter(described::contains).count();
        return own.size() + described.size() - 2 * shared;
    }

    /** The JSON fields of a class, each with whether it can be null or absent. */
    static Map<String, Boolean> fields(Class<?> type) {
        Map<String, Boolean> fields = new HashMap<>();
        for (BeanPropertyDefinition property : Json.mapper()
                .getSerializationConfig()
                .introspect(Json.mapper().constructType(type))
                .findProperties()) {
            if (!property.couldSerialize()) {
                continue;
            }
            boolean optional = isOptional(property);
            if (property.getAccessor().hasAnnotation(JsonUnwrapped.class)) {
                fields(property.getRawPrimaryType())
                        .forEach((name, inner) -> fields.putIfAbsent(name, inner || optional));
            } else {
                fields.put(property.getName(), optional);
            }
        }
        return fields;
    }

    private static boolean isOptional(BeanPropertyDefinition property) {
        JsonInclude.Include inclusion = property.findInclusion().getValueInclusion();
        Object member = property.getAccessor().getMember();
        return inclusion == JsonInclude.Include.NON_EMPTY
                || inclusion == JsonInclude.Include.NON_DEFAULT
                || property.getRawPrimaryType().getName().startsWith("java.util.Optional")
                || (member instanceof Method method
                        && method.getAnnotatedReturnType().isAnnotationPresent(Nullable.class))
                || (member instanceof Field field && field.getAnnotatedType().isAnnotationPresent(Nullable.class));
    }
}
