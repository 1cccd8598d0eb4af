package org.feedernet.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Set;
import java.util.regex.Pattern;
import org.feedernet.model.Internal;

/** Takes what anything costs out of a document, for a caller who may not see it. */
@Internal
public final class CostFigures {
    private static final Pattern MONEY = Pattern.compile("(?i).*(usd|cost).*");
    /** Sentences that explain a plan, and do so with its costs. */
    private static final Set<String> EXPLANATIONS = Set.of("reason", "advice");

    private CostFigures() {}

    /** Changes the document, and returns it. */
    public static JsonNode withhold(JsonNode document) {
        if (document instanceof ObjectNode object) {
            object.properties().removeIf(field -> MONEY.matcher(field.getKey()).matches());
            EXPLANATIONS.stream()
                    .filter(object::hasNonNull)
                    .forEach(name -> object.put(name, "Not shown to the role booking."));
        }
        document.forEach(CostFigures::withhold);
        return document;
    }
}
