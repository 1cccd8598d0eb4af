package org.feedernet.gateway.notifications;

import static org.assertj.core.api.Assertions.assertThat;
import static org.feedernet.gateway.Neighbours.admin;
import static org.feedernet.gateway.Neighbours.as;
import static org.feedernet.testing.Events.eventually;
import static org.feedernet.testing.Requests.json;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.junit.TestProfile;
import io.restassured.RestAssured;
import jakarta.inject.Inject;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.URI;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.feedernet.gateway.Neighbours;
import org.feedernet.gateway.Neighbours.Reply;
import org.feedernet.messaging.Envelope;
import org.feedernet.messaging.events.CaseDeleted;
import org.feedernet.messaging.events.CharterDecisionAnswered;
import org.feedernet.messaging.events.CharterDecisionIssued;
import org.feedernet.messaging.events.CharterDecisionWithdrawn;
import org.feedernet.messaging.events.VersionChanged;
import org.feedernet.messaging.runtime.Sql;
import org.feedernet.model.fleet.CharterAction;
import org.feedernet.model.fleet.CharterDecision;
import org.feedernet.testing.Events;
import org.feedernet.testing.Requests;
import org.junit.jupiter.api.Test;

@QuarkusTest
@TestProfile(Neighbours.Profile.class)
class NewsTest {
    private static final LocalDate DAY = LocalDate.of(2012, 4, 2);
    private static final CharterDecision HIRE = new CharterDecision(
            CharterAction.values()[0],
            "Small",
            1,
            DAY,
            DAY.plusDays(91),
            DAY,
            987_654,
            List.of(),
            List.of(),
            CharterDecision.Status.ISSUED);

    Neighbours neighbours;

    @Inject
    Events events;

    @Inject
    NotificationLog log;

    @Inject
    Sql sql;

    private final String id = Requests.newId("news");

    @Test
    void theRoleBookingHearsOfVersionsAndChartersButOfNoCost() throws IOException {
        events.deliver(inForce(1));
        events.deliver(new CharterDecisionIssued(id, 1, 1, HIRE));
        String booking = Neighbours.newKey("booking");

        assertThat(news(Neighbours.newKey("viewer")).toString()).contains("987654", "123,456");
        assertThat(news(booking).toString())
                .contains("version.in-force", "Small")
                .doesNotContain("987654", "123,456", "Usd");
        URLConnection stream = URI.create("http://127.0.0.1:" + RestAssured.port + "/api/v1/cases/" + id + "/events")
                .toURL()
                .openConnection();
        stream.setReadTimeout(60_000);
        stream.setRequestProperty("Authorization", "Bearer " + booking);
        stream.setRequestProperty("Last-Event-ID", "0");
        try (BufferedReader lines =
                new BufferedReader(new InputStreamReader(stream.getInputStream(), StandardCharsets.UTF_8))) {
            assertThat(lines.lines()
                            .filter(line -> line.startsWith("data:"))
                            .limit(2)
                            .collect(Collectors.joining()))
                    .contains("Small")
                    .doesNotContain("987654", "123,456");
        }
    }

    @Test
    void eachReplyIsNotifiedOnce() {
        Envelope declined = Envelope.of(
                "test",
                new CharterDecisionAnswered(id, 0, 1, 1, HIRE, CharterDecisionAnswered.Response.DECLINED, "planner"));

        events.deliver(declined);
        events.deliver(declined);
        events.deliver(new CharterDecisionWithdrawn(id, 0, 2, 1, HIRE));

        assertThat(types()).containsExactly("charter-decision.declined", "charter-decision.withdrawn");
    }

    @Test
    void aDeletedCaseLeavesOneNotificationAndItsAuditTrail() {
        events.deliver(inForce(1));
        as(Neighbours.newKey("planner")).delete("/cases/" + id).then().statusCode(403);
        admin().delete("/cases/" + id).then().statusCode(200);

        events.deliver(new CaseDeleted(id, 0, "admin"));
        events.deliver(inForce(2));

        assertThat(types()).containsExactly("case.deleted");
        eventually()
                .untilAsserted(() -> assertThat(
                                json(admin().get("/cases/" + id + "/audit")).path("items"))
                        .extracting(entry -> entry.path("method").asText() + " "
                                + entry.path("caller").asText() + " " + entry.path("status"))
                        .containsExactlyInAnyOrder("DELETE admin 200", "DELETE planner 403"));
    }

    @Test
    void aRetentionKeepsWhatIsNewOrStillToBeDelivered() {
        events.deliver(inForce(1));
        neighbours.on("/" + id, call -> new Reply(500, ""));
        webhook();
        events.deliver(inForce(2));
        sql.update("update notification set at = now() - interval '40 days' where case_id = ?", id);
        events.deliver(inForce(3));

        new NotificationRetention(log, Optional.empty()).prune();
        assertThat(news(Neighbours.ADMIN_KEY)).hasSize(3);
        new NotificationRetention(log, Optional.of(Duration.ofDays(30))).prune();
        assertThat(news(Neighbours.ADMIN_KEY))
                .extracting(notice -> notice.at("/data/number").asInt())
                .containsExactly(2, 3);
    }

    @Test
    void aWebhookIdIsTheEventsOwnSoThatNoRestoreRepeatsIt() {
        webhook();
        Envelope event = Envelope.of("test", inForce(1));

        events.deliver(event);

        eventually().until(() -> !neighbours.calls("/" + id).isEmpty());
        assertThat(neighbours.calls("/" + id).get(0).headers().getFirst("webhook-id"))
                .isEqualTo("msg_" + event.id());
    }

    @Test
    void aReceiverThatIsGoneIsSentNothingUntilATest() {
        neighbours.on("/" + id, call -> new Reply(410, ""));
        String webhook = webhook();
        events.deliver(inForce(1));
        eventually().until(() -> deliveries(webhook).findValuesAsText("status").equals(List.of("FAILED")));

        events.deliver(inForce(2));
        assertThat(deliveries(webhook)).hasSize(1);

        neighbours.on("/" + id, call -> new Reply(204, ""));
        admin().post(webhook + "/test").then().statusCode(202);
        events.deliver(inForce(3));
        eventually()
                .until(() -> deliveries(webhook)
                        .findValuesAsText("status")
                        .equals(List.of("FAILED", "DELIVERED", "DELIVERED")));
    }

    @Test
    void aReceiverGetsThePauseThatItAsksFor() {
        neighbours.on("/" + id, call -> new Reply(429, "", Map.of("Retry-After", "7200")));
        String webhook = webhook();

        events.deliver(inForce(1));

        eventually()
                .until(() -> deliveries(webhook).at("/0/lastOutcome").asText().equals("HTTP 429"));
        assertThat(Instant.parse(deliveries(webhook).at("/0/nextAttemptAt").asText()))
                .isAfter(Instant.now().plusSeconds(7000));
    }

    private VersionChanged inForce(int number) {
        return new VersionChanged(id, number, VersionChanged.Status.IN_FORCE, 987_654, "It saves 123,456 USD.");
    }

    private String webhook() {
        return "/webhooks/"
                + json(admin().body(Map.of("url", neighbours.url() + "/" + id, "cases", List.of(id)))
                                .post("/webhooks"))
                        .path("id");
    }

    private static JsonNode deliveries(String webhook) {
        return json(admin().get(webhook + "/deliveries")).path("items");
    }

    private List<String> types() {
        return news(Neighbours.ADMIN_KEY).stream()
                .map(notice -> notice.path("type").asText())
                .toList();
    }

    private List<JsonNode> news(String key) {
        return json(as(key).get("/notifications?limit=1000"))
                .path("items")
                .valueStream()
                .filter(notice -> notice.path("caseId").asText().equals(id))
                .toList();
    }
}
