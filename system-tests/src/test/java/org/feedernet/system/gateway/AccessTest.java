package org.feedernet.system.gateway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.feedernet.system.TheSystem.admin;
import static org.feedernet.system.TheSystem.anonymous;
import static org.feedernet.system.TheSystem.as;
import static org.feedernet.system.TheSystem.json;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.http.ContentType;
import io.restassured.response.Response;
import java.io.ByteArrayInputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.feedernet.stack.Part;
import org.feedernet.system.TheSystem;
import org.junit.jupiter.api.Test;

class AccessTest {
    @Test
    void aLimitedKeyListsOnlyItsCasesWhateverHeadersItSends() {
        String own = Fixtures.plannedCase();
        assertThat(json(as(Fixtures.key("viewer", own)).get("/api/v1/cases")).path("items"))
                .extracting(item -> item.path("id").asText())
                .containsExactly(own);
        String stranger = Fixtures.key("viewer", "another");
        assertThat(json(as(stranger).header("Feedernet-Cases", own).get("/api/v1/cases"))
                        .path("items"))
                .isEmpty();
        assertThat(json(as(stranger).get("/api/v1/notifications")).path("items"))
                .isEmpty();
    }

    @Test
    void aSecretIsShownOnceAndAMisspeltLimitMakesNoKey() {
        String secret = Fixtures.key("viewer");
        Response misspelt = admin().contentType(ContentType.JSON)
                .body("{\"name\": \"misspelt\", \"role\": \"planner\", \"case\": \"baltic\"}")
                .post("/api/v1/keys");
        assertThat(misspelt.statusCode()).isEqualTo(400);
        assertThat(misspelt.asString()).contains("cases");
        assertThat(admin().get("/api/v1/keys?limit=1000").asString())
                .contains("viewer")
                .doesNotContain(secret, "misspelt");
        assertThat(admin().get("/api/v1/audit?limit=1000").asString()).doesNotContain(secret);
    }

    @Test
    void theAuditTrailSaysWhoApprovedAndWhoWasRefused() {
        String id = TheSystem.newCase("audited", Fixtures.smallCase("approval=manual"));
        TheSystem.awaitJson(id, "/versions/1", version -> true);
        String planner = Fixtures.newKey(Map.of("name", "Ayşe", "role", "planner"))
                .path("key")
                .asText();
        String approve = "/api/v1/cases/" + id + "/versions/1/approve";
        as(Fixtures.key("viewer")).post(approve).then().statusCode(403);
        assertThat(json(as(planner).post(approve)).path("decidedBy").asText()).isEqualTo("Ayşe");
        JsonNode trail = TheSystem.awaitJson(
                id,
                "/audit",
                page -> page.findValuesAsText("status").containsAll(List.of("200", "403"))
                        && !page.findValuesAsText("status").contains("null"));
        assertThat(trail.path("items"))
                .filteredOn(entry -> entry.path("path").asText().equals(approve))
                .extracting(entry -> entry.path("caller").asText() + " " + entry.path("status"))
                .containsExactlyInAnyOrder("Ayşe 200", "viewer 403");
    }

    @Test
    void innerServicesRefuseEvenAnAdminButTellTheirHealth() {
        for (Part service : List.of(Part.NETWORK, Part.FORECAST, Part.OPTIMIZER)) {
            String url = TheSystem.stack().wiring().url(service);
            admin().get(url + "/api/v1/admin/dead-letters").then().statusCode(403);
            anonymous().get(url + "/q/health/live").then().statusCode(200);
        }
    }

    @Test
    void otherSpellingsOfAPathAreCheckedToo() {
        String viewer = Fixtures.key("viewer");
        for (String path : List.of(
                "/api/v1/keys/",
                "/api/v1//keys",
                "/x/../api/v1/keys",
                "/%61pi/v1/keys",
                "/api;v/v1/keys",
                "/api/v1/admin/dead-letters",
                "/q/own-openapi")) {
            assertThat(as(viewer).urlEncodingEnabled(false).get(path).statusCode())
                    .as(path)
                    .isIn(400, 403, 404);
        }
    }

    @Test
    void strangersGetTheWebAppAndMetricsWithoutCaseIds() {
        String id = Fixtures.plannedCase();
        assertThat(anonymous().get("/").then().statusCode(200).extract().header("Content-Security-Policy"))
                .contains("script-src 'self';");
        assertThat(anonymous().get("/q/metrics").asString())
                .contains("/api/v1/cases/{id}/network")
                .doesNotContain(id);
    }

    @Test
    void tooManyRequestsGet429() {
        String slow = Fixtures.newKey(Map.of("name", "slow", "role", "viewer", "requestsPerSecond", 1))
                .path("key")
                .asText();
        Response refused = Stream.generate(() -> as(slow).get("/api/v1/me"))
                .limit(50)
                .filter(response -> response.statusCode() != 200)
                .findFirst()
                .orElseThrow();
        assertThat(refused.statusCode()).isEqualTo(429);
        assertThat(refused.header("Retry-After")).isEqualTo("1");
    }

    @Test
    void tooLargeABodyGets413WhetherItsLengthIsStatedOrNot() throws Exception {
        byte[] body = " ".repeat(3 << 20).getBytes(StandardCharsets.UTF_8);
        HttpClient http = HttpClient.newHttpClient();
        for (String path : List.of(
                "/api/v1/cases/" + Fixtures.plannedCase() + "/studies",
                "/dcsa/" + Fixtures.plannedCase() + "/v2/booking-notifications")) {
            for (HttpRequest.BodyPublisher way : List.of(
                    HttpRequest.BodyPublishers.ofByteArray(body),
                    HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body)))) {
                HttpResponse<String> answer = http.send(
                        HttpRequest.newBuilder(URI.create(TheSystem.url() + path))
                                .timeout(Duration.ofSeconds(20))
                                .header("Authorization", "Bearer " + TheSystem.adminKey())
                                .header("Content-Type", "application/json")
                                .POST(way)
                                .build(),
                        HttpResponse.BodyHandlers.ofString());
                assertThat(answer.statusCode()).as(path).isEqualTo(413);
                assertThat(answer.headers().firstValue("Content-Type")).as(path).contains("application/problem+json");
            }
        }
    }

    @Test
    void everyRefusalIsAProblemDocument() {
        String under = "/api/v1/cases/" + Fixtures.plannedCase();
        Map<Integer, Response> refusals = Map.of(
                400, admin().contentType(ContentType.JSON).body("{\"date\": ").put(under + "/clock"),
                404, admin().get(under + "/nothing"),
                405, admin().delete(under + "/network"),
                415, admin().contentType(ContentType.XML).body("<date/>").put(under + "/clock"));
        refusals.forEach((status, response) -> {
            assertThat(response.statusCode()).isEqualTo(status);
            assertThat(response.contentType()).startsWith("application/problem+json");
            assertThat(response.jsonPath().getString("detail")).isNotBlank();
        });
    }
}
