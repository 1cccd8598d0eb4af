package org.feedernet.gateway.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.feedernet.files.json.Json;
import org.feedernet.gateway.callers.Role;
import org.feedernet.gateway.routes.Route;
import org.junit.jupiter.api.Test;

class PublicDocumentTest {
    private static final List<Route> ROUTES = List.of(
            new Route("GET", "/a/{n}", "forecast", Set.of(Role.ADMIN), Set.of()),
            new Route("GET", "/b/{n}", "network", Set.of(Role.ADMIN), Set.of()),
            new Route("GET", "/c/{n}", "optimizer", Set.of(Role.ADMIN), Set.of()));

    private final JsonNode merged =
            PublicDocument.of(ROUTES, Map.of("forecast", document("a", "string"), "network", document("b", "integer")));

    @Test
    void schemasOfOneNameButDifferentMeaningAreKeptApart() {
        assertThat(merged.at("/components/schemas/Row/$ref").asText()).endsWith("/Status");
        assertThat(merged.at("/components/schemas/NetworkRow/$ref").asText()).endsWith("/NetworkStatus");
        assertThat(merged.at("/components/schemas/NetworkStatus/type").asText()).isEqualTo("integer");
        assertThat(merged.at("/paths/~1b~1{n}/get/responses/200/$ref").asText()).endsWith("/NetworkRow");
    }

    @Test
    void exactlyTheTablesRoutesAreListedWithItsParameterNames() {
        assertThat(merged.path("paths").fieldNames()).toIterable().containsExactly("/a/{n}", "/b/{n}", "/c/{n}");
        assertThat(merged.path("paths").findValuesAsText("name")).containsExactly("n", "n", "n");
    }

    private static JsonNode document(String path, String statusType) {
        return Json.read("""
                {"paths": {"/inner": {"get": {}}, "/%s/{number}": {"get": {"parameters": [{"name": "number", "in": "path"}],
                   "responses": {"200": {"$ref": "#/components/schemas/Row"}}}}},
                 "components": {"schemas": {"Row": {"$ref": "#/components/schemas/Status"}, "Status": {"type": "%s"}}}}
                """.formatted(path, statusType), JsonNode.class);
    }
}
