package org.feedernet.compatibility;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The fields of each JSON document that a build sends, takes or stores. A shape is a plain kind such as {@code text},
 * a choice {@code (A|B)}, a list {@code SHAPE[]}, a map {@code SHAPE{KEY}}, or the heading of an object's fields.
 * Headings only link the shapes: a Java class may be renamed while its JSON stays.
 */
record JsonDocuments(Outline outline) {
    static final String DOCUMENTS = "Documents";
    static final String SEPARATOR = ": ";

    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    /** Each document's shape, by the document's name. */
    Map<String, String> shapes() {
        return fields(DOCUMENTS);
    }

    private Map<String, String> fields(String heading) {
        Map<String, String> fields = new TreeMap<>();
        if (outline.sections().containsKey(heading)) {
            for (String line : outline.section(heading)) {
                String[] parts = line.split(SEPARATOR, 2);
                fields.put(parts[0], parts[1]);
            }
        }
        return fields;
    }

    /** What these documents have and the later ones lack. An object's loss is named once, where it first shows. */
    List<String> lostIn(JsonDocuments later) {
        Set<List<String>> compared = new HashSet<>();
        Map<String, String> now = later.shapes();
        List<String> losses = new ArrayList<>();
        shapes().forEach((document, shape) ->
                losses.addAll(losses(document + ": $", shape, now.get(document), later, compared)));
        return losses;
    }

    private List<String> losses(
            String place, String before, @Nullable String now, JsonDocuments later, Set<List<String>> compared) {
        if (now == null) {
            return List.of(place + " is gone");
        }
        if (isList(before) && isList(now)) {
            return losses(place + "[]", item(before), item(now), later, compared);
        }
        if (isMap(before) && isMap(now)) {
            List<String> losses = new ArrayList<>(losses(place + "{key}", key(before), key(now), later, compared));
            losses.addAll(losses(place + "{}", item(before), item(now), later, compared));
            return losses;
        }
        if (isChoice(before) && isChoice(now)) {
            return choices(before).stream()
                    .filter(choice -> !choices(now).contains(choice))
                    .map(choice -> place + " can no longer be " + choice)
                    .toList();
        }
        if (isObject(before) && later.isObject(now)) {
            List<String> losses = new ArrayList<>();
            if (compared.add(List.of(before, now))) {
                Map<String, String> kept = later.fields(now);
                fields(before)
                        .forEach((field, shape) ->
                                losses.addAll(losses(place + "." + field, shape, kept.get(field), later, compared)));
            }
            return losses;
        }
        return before.equals(now) || before.equals("any")
                ? List.of()
                : List.of(place + " was " + before + ", and is " + now);
    }

    /** JSON of a shape with every field filled and one item in each list and map, so that each object in it occurs. */
    JsonNode example(String shape) {
        return example(shape, Set.of());
    }

    private JsonNode example(String shape, Set<String> enclosing) {
        if (isList(shape)) {
            return enclosing.contains(item(shape))
                    ? NODES.arrayNode()
                    : NODES.arrayNode().add(example(item(shape), enclosing));
        }
        if (isMap(shape)) {
            return enclosing.contains(item(shape))
                    ? NODES.objectNode()
                    : NODES.objectNode().set(example(key(shape)).asText(), example(item(shape), enclosing));
        }
        if (isChoice(shape)) {
            return NODES.textNode(choices(shape).get(0));
        }
        if (isObject(shape) && !enclosing.contains(shape)) {
            Set<String> path = new HashSet<>(enclosing);
            path.add(shape);
            ObjectNode object = NODES.objectNode();
            fields(shape).forEach((field, inner) -> object.set(field, example(inner, path)));
            return object;
        }
        return switch (shape) {
            case "text" -> NODES.textNode("a");
            case "whole", "number" -> NODES.numberNode(1);
            case "flag" -> NODES.booleanNode(true);
            case "date" -> NODES.textNode("2024-01-01");
            case "month" -> NODES.textNode("2024-01");
            case "instant" -> NODES.textNode("2024-01-01T00:00:00Z");
            case "duration" -> NODES.textNode("PT1S");
            default -> NODES.nullNode();
        };
    }

    private boolean isObject(String shape) {
        return outline.sections().containsKey(shape);
    }

    private static boolean isList(String shape) {
        return shape.endsWith("[]");
    }

    private static boolean isMap(String shape) {
        return shape.endsWith("}");
    }

    private static boolean isChoice(String shape) {
        return shape.endsWith(")");
    }

    private static String item(String listOrMap) {
        return listOrMap.substring(0, listOrMap.lastIndexOf(isList(listOrMap) ? '[' : '{'));
    }

    private static String key(String map) {
        return map.substring(map.lastIndexOf('{') + 1, map.length() - 1);
    }

    private static List<String> choices(String choice) {
        return List.of(choice.substring(1, choice.length() - 1).split("\\|"));
    }
}
