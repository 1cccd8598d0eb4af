package org.feedernet.compatibility;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Writes the web app's API types, as TypeScript, from the OpenAPI document. */
final class WebTypes {
    static final String FILE = "web/src/main/ts/api/schema.ts";

    private final ApiDocument document;
    private final Map<String, String> typeNames = new TreeMap<>();

    WebTypes(ApiDocument document) {
        this.document = document;
        // The scanner numbers namesakes in the order in which it meets them, which any new route can change.
        Map<String, List<String>> namesakes = document.schemasUnder("/api/v1").stream()
                .collect(Collectors.groupingBy(schema -> schema.replaceFirst("\\d+$", "")));
        namesakes.forEach((name, schemas) ->
                schemas.forEach(schema -> typeNames.put(schema, schemas.size() == 1 ? name : home(schema) + name)));
    }

    public static void main(String[] arguments) throws IOException, ClassNotFoundException {
        Product product = Product.load();
        Files.writeString(product.root().resolve(FILE), new WebTypes(ApiDocument.of(product.classes())).source());
    }

    /** The class that encloses a schema's class, or else its package. */
    private String home(String schema) {
        String[] path = document.classOf(schema).orElseThrow().getName().split("[.$]", -1);
        String home = path[path.length - 2];
        return Character.toUpperCase(home.charAt(0)) + home.substring(1);
    }

    String source() {
        return typeNames.keySet().stream()
                .map(schema -> Map.entry(typeName(schema), declaration(schema)))
                .sorted(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue)
                .collect(Collectors.joining(
                        "\n",
                        "// Written by `compatibility/run types` from the OpenAPI document. Do not edit.\n\n",
                        ""));
    }

    private String typeName(String schema) {
        return typeNames.getOrDefault(schema, schema);
    }

    private String declaration(String name) {
        JsonNode schema = document.schema(name);
        if (!schema.has("properties")) {
            return "export type " + typeName(name) + " = " + type(schema) + ";\n";
        }
        Map<String, Boolean> optional =
                document.classOf(name).map(ApiDocument::fields).orElse(Map.of());
        Map<String, String> lines = new TreeMap<>();
        for (Map.Entry<String, JsonNode> field : schema.path("properties").properties()) {
            String type = type(field.getValue());
            lines.put(
                    field.getKey(),
                    optional.getOrDefault(field.getKey(), true)
                            ? "  %s?: %s | null;\n".formatted(field.getKey(), type)
                            : "  %s: %s;\n".formatted(field.getKey(), type));
        }
        return "export interface " + typeName(name) + " {\n" + String.join("", lines.values()) + "}\n";
    }

    private String type(JsonNode schema) {
        if (schema.has("$ref")) {
            String name = ApiDocument.nameIn(schema.path("$ref"));
            return typeName(name);
        }
        List<String> choices = new ArrayList<>();
        schema.path("enum").forEach(choice -> choices.add("'" + choice.asText() + "'"));
        for (String union : List.of("anyOf", "oneOf")) {
            schema.path(union).forEach(choice -> choices.add(type(choice)));
        }
        if (!choices.isEmpty()) {
            return String.join(" | ", choices);
        }
        JsonNode kind = schema.path("type");
        return switch ((kind.isArray() ? kind.path(0) : kind).asText()) {
            case "string" -> "string";
            case "integer", "number" -> "number";
            case "boolean" -> "boolean";
            case "null" -> "null";
            case "array" -> {
                String item = type(schema.path("items"));
                yield item.contains(" | ") ? "(" + item + ")[]" : item + "[]";
            }
            case "object" -> "Record<string, " + type(schema.path("additionalProperties")) + ">";
            default -> "unknown";
        };
    }
}
