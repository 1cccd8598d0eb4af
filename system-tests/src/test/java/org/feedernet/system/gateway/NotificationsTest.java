package org.feedernet.system.gateway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.feedernet.system.TheSystem.admin;
import static org.feedernet.system.TheSystem.await;
import static org.feedernet.system.TheSystem.json;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.http.ContentType;
import io.restassured.response.Response;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.feedernet.files.json.Json;
import org.feedernet.system.TheSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class NotificationsTest {
    @Test
    @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aStreamTellsOfItsOwnCaseAndCanBeResumed() throws Exception {
        Fixtures.plannedCase();
        String id = TheSystem.newId("streamed");
        String key = Fixtures.key("viewer", id);
        try (Stream<String> live = stream(key, "/api/v1/events", "")) {
            TheSystem.stack().wiring().api().putCase(id, Fixtures.smallCase()).require();
            JsonNode version = events(live)
                    .filter(event -> event.path("type").asText().equals("version.in-force"))
                    .findFirst()
                    .orElseThrow();
            assertThat(version.at("/data/totalCostUsd").asDouble())
                    .isEqualTo(TheSystem.awaitNetwork(id).path("totalCostUsd").asDouble());
        }
        try (Stream<String> again = stream(key, "/api/v1/events", "0")) {
            JsonNode charter = events(again)
                    .peek(event -> assertThat(event.path("caseId").asText()).isEqualTo(id))
                    .filter(event -> event.path("type").asText().equals("charter-decision.issued"))
                    .findFirst()
                    .orElseThrow();
            assertThat(charter.at("/data/decision/action").asText()).isEqualTo("CHARTER_IN");
        }
    }

    @Test
    void aWebhookIsSignedAndRetriedButNotRedirected() throws Exception {
        String id = TheSystem.newId("hooked");
        try (LocalServer receiver = new LocalServer(
                (server, request) -> new LocalServer.Answer(server.received.size() == 1 ? 307 : 200, ""))) {
            JsonNode webhook = json(register(Map.of(
                    "url", receiver.url() + "/hook", "cases", List.of(id), "types", List.of("version.in-force"))));
            String path = "/api/v1/webhooks/" + webhook.path("id");
            try {
                TheSystem.stack()
                        .wiring()
                        .api()
                        .putCase(id, Fixtures.smallCase())
                        .require();
                await().until(() -> json(admin().get(path + "/deliveries"))
                        .at("/items/0/status")
                        .asText()
                        .equals("DELIVERED"));
            } finally {
                admin().delete(path).then().statusCode(204);
            }
            assertThat(receiver.received).extracting(LocalServer.Received::path).containsExactly("/hook", "/hook");
            LocalServer.Received last = receiver.received.get(1);
            assertThat(last.headers().get("webhook-id"))
                    .isEqualTo(receiver.received.get(0).headers().get("webhook-id"));
            assertThat(Json.read(last.body(), JsonNode.class).path("caseId").asText())
                    .isEqualTo(id);
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(
                    Base64.getDecoder().decode(webhook.path("secret").asText().substring("whsec_".length())),
                    "HmacSHA256"));
            String signed = last.headers().getFirst("webhook-id") + "."
                    + last.headers().getFirst("webhook-timestamp") + "." + last.body();
            assertThat(last.headers().getFirst("webhook-signature"))
                    .isEqualTo("v1,"
                            + Base64.getEncoder().encodeToString(mac.doFinal(signed.getBytes(StandardCharsets.UTF_8))));
        }
    }

    @Test
    void aHostOffTheAllowListIsRefused() throws IOException {
        try (LocalServer receiver = new LocalServer((server, request) -> new LocalServer.Answer(200, ""))) {
            register(Map.of("url", receiver.url().replace("127.0.0.1", "localhost"), "cases", List.of("none")))
                    .then()
                    .statusCode(422);
        }
    }

    private static Response register(Map<String, ?> fields) {
        return admin().contentType(ContentType.JSON).body(Json.write(fields)).post("/api/v1/webhooks");
    }

    private static Stream<String> stream(String key, String path, String lastId) throws Exception {
        HttpResponse<Stream<String>> response = HttpClient.newHttpClient()
                .send(
                        HttpRequest.newBuilder(URI.create(TheSystem.url() + path))
                                .header("Authorization", "Bearer " + key)
                                .header("Last-Event-ID", lastId)
                                .build(),
                        HttpResponse.BodyHandlers.ofLines());
        assertThat(response.headers().firstValue("Content-Type").orElseThrow()).startsWith("text/event-stream");
        return response.body();
    }

    private static Stream<JsonNode> events(Stream<String> lines) {
        return lines.filter(line -> line.startsWith("data:{"))
                .map(line -> Json.read(line.substring("data:".length()), JsonNode.class));
    }
}
