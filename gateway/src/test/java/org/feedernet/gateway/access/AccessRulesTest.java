package org.feedernet.gateway.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.feedernet.gateway.Neighbours.admin;
import static org.feedernet.gateway.Neighbours.as;
import static org.feedernet.testing.Events.eventually;
import static org.feedernet.testing.Requests.json;

import com.fasterxml.jackson.databind.JsonNode;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.junit.TestProfile;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.feedernet.gateway.Neighbours;
import org.feedernet.http.GatewayHeaders;
import org.feedernet.testing.Requests;
import org.junit.jupiter.api.Test;

@QuarkusTest
@TestProfile(Neighbours.Profile.class)
class AccessRulesTest {
    Neighbours neighbours;

    @Inject
    RateLimits limits;

    @Inject
    MeterRegistry meters;

    @Test
    void aUserWithoutTheCasesClaimHasNoCaseAndAStarGivesAll() {
        String none = token(Map.of("cases", "", "preferred_username", "without-cases"));

        as(none).get("/cases/baltic/network").then().statusCode(403);
        as(none).get("/cases").then().statusCode(200);
        assertThat(neighbours.calls("/api/v1/cases"))
                .filteredOn(call -> "without-cases".equals(call.headers().getFirst(GatewayHeaders.CALLER)))
                .singleElement()
                .satisfies(call -> assertThat(call.headers().getFirst(GatewayHeaders.CASES))
                        .isEmpty());
        as(token(Map.of("cases", "*"))).get("/cases/baltic/network").then().statusCode(200);
        as(token(Map.of("cases", "aegean adriatic")))
                .get("/cases/baltic/network")
                .then()
                .statusCode(403);
    }

    @Test
    void rolesAddUp() {
        String both = token(Map.of("roles", List.of("feedernet-viewer", "feedernet-booking")));

        as(both).get("/cases/baltic/network").then().statusCode(200);
        as(both).body("[]").post("/cases/baltic/bookings").then().statusCode(200);
        as(both).post("/cases/baltic/versions/1/approve").then().statusCode(403);
    }

    @Test
    void anIdTokenIsNoAccessToken() {
        for (Map<String, Object> marks : List.<Map<String, Object>>of(
                Map.of("typ", "ID"),
                Map.of("token_use", "id"),
                Map.of("nonce", "1"),
                Map.of("at_hash", "1"),
                Map.of("tid", "1", "ver", "2.0"))) {
            assertThat(refusal(token(marks))).as("%s", marks).contains("ID token");
        }
        as(token(Map.of("typ", "Bearer", "nonce", "1"))).get("/me").then().statusCode(200);
    }

    @Test
    void aUserOfEntrasFirstVersionHasAName() {
        String token = token(
                Map.of("preferred_username", "", "upn", "planner@example.com", "tid", "1", "ver", "1.0", "appid", "2"));

        assertThat(json(as(token).get("/me")).path("name").asText()).isEqualTo("planner@example.com");
    }

    @Test
    void eachRefusalSaysWhyAndIsCounted() {
        JsonNode key =
                json(admin().body(Map.of("name", "former", "role", "viewer")).post("/keys"));
        admin().delete("/keys/" + key.path("id")).then().statusCode(204);
        double before =
                meters.counter("feedernet.access.refusals", "status", "401").count();

        assertThat(refusal(token(Map.of("exp", Instant.now().getEpochSecond() - 600))))
                .contains("expired");
        assertThat(refusal(token(Map.of("aud", "payroll")))).contains("audience");
        assertThat(refusal(token(Map.of("iss", neighbours.url() + "/other")))).contains("issuer");
        assertThat(refusal(neighbours.provider().tokenOfAStranger())).contains("not signed");
        assertThat(refusal(key.path("key").asText())).contains("revoked");
        assertThat(refusal("eyJ.not.token")).contains("malformed");
        assertThat(meters.counter("feedernet.access.refusals", "status", "401").count() - before)
                .isEqualTo(6);
    }

    @Test
    void unknownKeysFromOneAddressLockOutNoKeyThatExists() throws InterruptedException {
        String fresh = Neighbours.newKey("viewer");
        // Stands for a neighbour behind the same proxy, who has used up the address's allowance.
        Thread neighbour = new Thread(() -> {
            while (!Thread.currentThread().isInterrupted()) {
                limits.admitsUnknownKeyFrom("127.0.0.1");
            }
        });
        neighbour.start();
        try {
            eventually().until(() -> as("unknown").get("/me").statusCode() == 429);
            as(fresh).get("/me").then().statusCode(200);
            as(token(Map.of("sub", "newcomer"))).get("/me").then().statusCode(200);
        } finally {
            neighbour.interrupt();
            neighbour.join();
        }
        eventually().until(() -> IntStream.range(0, 10).allMatch(i -> limits.admitsUnknownKeyFrom("127.0.0.1")));
    }

    @Test
    void theStatusIsAskedForWithoutCostsOnlyForTheRoleBooking() {
        String id = Requests.newId("costs");

        as(Neighbours.newKey("booking")).get("/cases/" + id + "/status").then().statusCode(200);
        as(Neighbours.newKey("viewer")).get("/cases/" + id + "/status").then().statusCode(200);

        assertThat(neighbours.calls("/api/v1/cases/" + id + "/status"))
                .extracting(call -> call.headers().containsKey(GatewayHeaders.WITHOUT_COSTS))
                .containsExactly(true, false);
    }

    private String token(Map<String, Object> changes) {
        return neighbours.provider().token(changes);
    }

    private static String refusal(String key) {
        return as(key).get("/me").then().statusCode(401).extract().path("detail");
    }
}
