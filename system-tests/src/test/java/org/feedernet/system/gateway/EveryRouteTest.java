package org.feedernet.system.gateway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.feedernet.system.TheSystem.admin;
import static org.feedernet.system.TheSystem.anonymous;
import static org.feedernet.system.TheSystem.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.assertj.core.api.SoftAssertions;
import org.feedernet.stack.Part;
import org.feedernet.stack.Wiring;
import org.feedernet.system.TheSystem;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Walks the OpenAPI document. Its ids are such that nothing is found, so an admitted request touches only its own case. */
class EveryRouteTest {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final List<Operation> OPERATIONS = new ArrayList<>();
    private static JsonNode document;

    private record Operation(String method, String template, JsonNode description) {
        /** Stated here, and not read from the document, so that a slip in the route table is caught. */
        boolean isFor(String role) {
            boolean administration = template.matches("/api/v1/(keys|webhooks|admin|audit).*")
                    || (method.equals("DELETE") && template.equals("/api/v1/cases/{id}"));
            return switch (role) {
                case "admin" -> true;
                case "planner" -> !administration;
                case "viewer" ->
                    !administration
                            && !template.endsWith("/audit")
                            && (method.equals("GET") || template.matches(".*/(evaluations|check|port-map)"));
                default ->
                    template.contains("/booking")
                            || template.startsWith("/dcsa")
                            || (method.equals("GET")
                                    && template.matches(".*/(me|events|notifications|cases|status|clock|capacity)"));
            };
        }

        int status(@Nullable String key, String caseId) throws Exception {
            String path = template.replace("{id}", caseId).replaceAll("\\{\\w+}", "999999999");
            HttpRequest.Builder request =
                    HttpRequest.newBuilder(URI.create(TheSystem.url() + path)).timeout(Duration.ofSeconds(30));
            if (method.equals("GET")) {
                request.GET();
            } else {
                request.header("Content-Type", "application/json")
                        .method(method, HttpRequest.BodyPublishers.ofString("{"));
            }
            if (key != null) {
                request.header("Authorization", "Bearer " + key);
            }
            HttpResponse<InputStream> response = HTTP.send(request.build(), HttpResponse.BodyHandlers.ofInputStream());
            try (InputStream body = response.body()) {
                if (response.statusCode() >= 400) {
                    assertThat(new String(body.readAllBytes(), StandardCharsets.UTF_8))
                            .as("%s", this)
                            .contains("\"status\":" + response.statusCode())
                            .doesNotContain("no such route");
                }
            }
            return response.statusCode();
        }

        @Override
        public String toString() {
            return method + " " + template;
        }
    }

    @BeforeAll
    static void readTheDocument() {
        document = json(anonymous().get("/q/openapi"));
        document.path("paths")
                .properties()
                .forEach(path -> path.getValue()
                        .properties()
                        .forEach(method -> OPERATIONS.add(new Operation(
                                method.getKey().toUpperCase(Locale.ROOT), path.getKey(), method.getValue()))));
        assertThat(OPERATIONS.removeIf(operation -> operation.template.equals("/api/v1/openapi.json")))
                .isTrue();
        assertThat(OPERATIONS).hasSizeGreaterThan(60);
        // Services wait some seconds for a case that is archived or gone, so those two routes come last.
        OPERATIONS.sort(Comparator.comparing(
                        (Operation operation) -> operation.toString().equals("DELETE /api/v1/cases/{id}"))
                .thenComparing(operation -> operation.template.endsWith("/unarchive"))
                .thenComparing(operation -> operation.template.endsWith("/archive")));
    }

    @Test
    void everyRouteIsDescribedByItsServiceAndEveryReferenceResolves() {
        assertThat(OPERATIONS)
                .filteredOn(operation -> operation.description.has("x-outline"))
                .isEmpty();
        assertThat(document.findValuesAsText("operationId")).doesNotHaveDuplicates();
        assertThat(document.findValuesAsText("$ref"))
                .filteredOn(reference -> document.at(reference.substring(1)).isMissingNode())
                .isEmpty();
    }

    @Test
    void everyRouteOfAnInnerServiceIsOffered() {
        Set<String> offered = OPERATIONS.stream()
                .map(operation -> shape(operation.method, operation.template))
                .collect(Collectors.toSet());
        List<String> served = new ArrayList<>();
        for (Part service : List.of(Part.NETWORK, Part.FORECAST, Part.OPTIMIZER)) {
            Wiring wiring = TheSystem.stack().wiring();
            json(anonymous()
                            .header(
                                    "Feedernet-Gateway-Token",
                                    wiring.variables().get("FEEDERNET_GATEWAY_TOKEN"))
                            .get(wiring.url(service) + "/q/openapi?format=json"))
                    .path("paths")
                    .properties()
                    .forEach(path -> path.getValue()
                            .fieldNames()
                            .forEachRemaining(method -> served.add(shape(method, path.getKey()))));
        }
        assertThat(served)
                .isNotEmpty()
                .filteredOn(route -> !offered.contains(route))
                .isEmpty();
    }

    @Test
    void noRouteAnswersWithoutAKeyOrWithARevokedOne() throws Exception {
        JsonNode revoked = Fixtures.newKey(Map.of("name", "former", "role", "admin"));
        TheSystem.as(revoked.path("key").asText()).get("/api/v1/me").then().statusCode(200);
        admin().delete("/api/v1/keys/" + revoked.path("id")).then().statusCode(204);
        for (Operation operation : OPERATIONS) {
            assertThat(operation.status(null, "any")).as("%s", operation).isEqualTo(401);
            assertThat(operation.status(revoked.path("key").asText(), "any"))
                    .as("%s", operation)
                    .isEqualTo(401);
        }
    }

    @Test
    void eachRoleReachesItsOwnRoutesAndNoOthers() throws Exception {
        String caseId = TheSystem.newCase("roles", Fixtures.smallCase());
        TheSystem.awaitNetwork(caseId);
        SoftAssertions softly = new SoftAssertions();
        for (String role : List.of("viewer", "booking", "planner", "admin")) {
            String key = Fixtures.key(role);
            for (Operation operation : OPERATIONS) {
                int status = operation.status(key, caseId);
                if (operation.isFor(role)) {
                    softly.assertThat(status)
                            .as("%s as %s", operation, role)
                            .isLessThan(500)
                            .isNotIn(401, 403, 405);
                } else {
                    softly.assertThat(status).as("%s as %s", operation, role).isEqualTo(403);
                }
            }
        }
        softly.assertAll();
    }

    @Test
    void anotherCasesKeyReachesNothingOfThisCaseAndNoAdministration() throws Exception {
        String key = Fixtures.key("admin", "another");
        for (Operation operation : OPERATIONS) {
            boolean closed = operation.template.contains("{id}") || !operation.isFor("planner");
            assertThat(operation.status(key, Fixtures.plannedCase()))
                    .as("%s", operation)
                    .isEqualTo(closed ? 403 : operation.method.equals("GET") ? 200 : 400);
        }
    }

    private static String shape(String method, String template) {
        return method.toUpperCase(Locale.ROOT) + " "
                + template.replaceAll("\\{[^}]*}", "{}").replaceFirst("/admin/services/\\w+", "/admin");
    }
}
