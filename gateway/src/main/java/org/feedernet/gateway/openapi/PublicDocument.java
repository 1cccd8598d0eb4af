package org.feedernet.gateway.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.feedernet.gateway.callers.Role;
import org.feedernet.gateway.routes.Route;
import org.feedernet.http.Problem;
import org.jspecify.annotations.Nullable;

/** Describes exactly the routes of the table, each as its service does, with who may call it and how it is refused. */
final class PublicDocument {
    private static final String SCHEMAS = "#/components/schemas/";
    private static final Pattern PARAMETER = Pattern.compile("\\{[^}]*}");
    private static final Map<String, String> REFUSALS = new TreeMap<>(Map.of(
            "401", "The key is missing, unknown, revoked or expired",
            "403", "The key's role or cases do not allow this",
            "429", "Too many requests",
            "503", "A service or the database is not available",
            "default", "Any other failure"));

    private final ObjectNode root = JsonNodeFactory.instance.objectNode();
    private final ObjectNode schemas;
    private final Map<String, JsonNode> pathsByService = new HashMap<>();

    /** A service without a document still has its routes listed, in outline. */
    static ObjectNode of(List<Route> routes, Map<String, JsonNode> byService) {
        PublicDocument document = new PublicDocument();
        new TreeMap<>(byService).forEach(document::adopt);
        routes.forEach(document::describe);
        return document.root;
    }

    private PublicDocument() {
        root.put("openapi", "3.1.0");
        root.putObject("info")
                .put("title", "feedernet")
                .put("version", "1")
                .put("description", "Continuous network planning for container feeder lines.");
        root.putArray("servers").addObject().put("url", "/");
        root.putArray("security").addObject().putArray("key");
        root.putObject("paths");
        schemas = root.withObject("/components/schemas");
        root.withObject("/components/securitySchemes/key")
                .put("type", "http")
                .put("scheme", "bearer")
                .put("description", "An API key, or an access token of the configured OIDC provider.");
    }

    /** Takes over a service's schemas. One whose name another service uses for something else gets the service's name too. */
    private void adopt(String service, JsonNode original) {
        JsonNode document = original.deepCopy();
        ObjectNode own = document.withObject("/components/schemas");
        for (String clash = clash(own); clash != null; clash = clash(own)) {
            String name = Character.toUpperCase(service.charAt(0)) + service.substring(1) + clash;
            while (own.has(name)) {
                name += "_";
            }
            own.set(name, own.remove(clash));
            for (JsonNode parent : document.findParents("$ref")) {
                if (parent.path("$ref").asText().equals(SCHEMAS + clash)) {
                    ((ObjectNode) parent).put("$ref", SCHEMAS + name);
                }
            }
        }
        schemas.setAll(own);
        pathsByService.put(service, document.path("paths"));
    }

    private @Nullable String clash(ObjectNode own) {
        return own.properties().stream()
                .filter(schema -> schemas.has(schema.getKey())
                        && !schemas.get(schema.getKey()).equals(schema.getValue()))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(null);
    }

    private void describe(Route route) {
        String method = route.method().toLowerCase(Locale.ROOT);
        ObjectNode operation = root.withObjectProperty("paths")
                .withObjectProperty(route.template())
                .putObject(method);
        String inner = route.innerPath(route.template());
        List<String> names = parameters(route.template());
        ArrayNode parameters = operation.arrayNode();
        for (Map.Entry<String, JsonNode> path : pathsByService
                .getOrDefault(route.service(), operation.objectNode())
                .properties()) {
            if (shape(path.getKey()).equals(shape(inner))
                    && path.getValue().get(method) instanceof ObjectNode described) {
                operation.setAll(described.deepCopy());
                path.getValue()
                        .path("parameters")
                        .forEach(shared ->
                                operation.withArrayProperty("parameters").add(shared.<JsonNode>deepCopy()));
                for (JsonNode parameter : operation.path("parameters")) {
                    if (parameter.path("in").asText().equals("path")) {
                        int position = parameters(path.getKey())
                                .indexOf(parameter.path("name").asText());
                        ((ObjectNode) parameter).put("name", names.get(position));
                    }
                    parameters.add(parameter);
                }
            }
        }
        if (!operation.has("responses")) {
            operation
                    .put("summary", "The " + route.service() + " service has not described this route")
                    .put("x-outline", true);
            for (String name : names) {
                parameters
                        .addObject()
                        .put("name", name)
                        .put("in", "path")
                        .put("required", true)
                        .putObject("schema")
                        .put("type", "string");
            }
        }
        if (route.changesData()) {
            parameters
                    .addObject()
                    .put("name", "Idempotency-Key")
                    .put("in", "header")
                    .put("description", "A repeat with the same key has no second effect")
                    .putObject("schema")
                    .put("type", "string");
        }
        operation.set("parameters", parameters);
        operation.put("operationId", operationId(route));
        describeAccess(route, operation);
    }

    private static void describeAccess(Route route, ObjectNode operation) {
        ArrayNode roles = operation.putArray("x-roles");
        route.roles().forEach(role -> roles.add(role.label()));
        if (route.isOpen()) {
            operation.putArray("security");
            return;
        }
        String who = route.roles().stream().map(Role::label).collect(Collectors.joining(", ", "Roles: ", "."));
        operation.put("description", (operation.path("description").asText() + "\n\n" + who).strip());
        ObjectNode responses = operation.withObjectProperty("responses");
        REFUSALS.forEach((status, meaning) -> responses
                .putObject(status)
                .put("description", meaning)
                .putObject("content")
                .putObject(Problem.MEDIA_TYPE)
                .putObject("schema")
                .put("$ref", SCHEMAS + "Problem"));
    }

    /** From the path, so that renaming a Java method never renames a generated client's. */
    private static String operationId(Route route) {
        StringBuilder id = new StringBuilder(route.method().toLowerCase(Locale.ROOT));
        String path = route.template()
                .replaceFirst("^/api/v1", "")
                .replace("cases/{id}", "case")
                .replace("{id}", "");
        for (String word : path.replace("{", "by-").split("[^A-Za-z0-9]+")) {
            id.append(word.isEmpty() ? "" : Character.toUpperCase(word.charAt(0)) + word.substring(1));
        }
        return id.toString();
    }

    private static List<String> parameters(String template) {
        return PARAMETER
                .matcher(template)
                .results()
                .map(MatchResult::group)
                .map(name -> name.substring(1, name.length() - 1))
                .toList();
    }

    private static String shape(String template) {
        return PARAMETER.matcher(template).replaceAll("{}");
    }
}
