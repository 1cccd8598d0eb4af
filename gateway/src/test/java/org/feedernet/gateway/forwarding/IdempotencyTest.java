package org.feedernet.gateway.forwarding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.feedernet.gateway.Neighbours.admin;
import static org.feedernet.gateway.Neighbours.as;
import static org.feedernet.testing.Events.eventually;
import static org.feedernet.testing.Requests.json;

import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.junit.TestProfile;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import org.feedernet.gateway.Neighbours;
import org.feedernet.gateway.Neighbours.Reply;
import org.feedernet.testing.Requests;
import org.junit.jupiter.api.Test;

@QuarkusTest
@TestProfile(Neighbours.Profile.class)
class IdempotencyTest {
    Neighbours neighbours;
    private final String key = UUID.randomUUID().toString();
    private final String path = "/cases/" + Requests.newId("once") + "/studies";

    @Test
    void aRepeatGetsTheFirstAnswerAndReachesNoService() {
        service(call -> new Reply(201, "{\"number\": 7}", Map.of("Content-Type", "application/json", "ETag", "\"7\"")));

        send("{}").then().statusCode(201).header("ETag", "\"7\"");
        Response repeat = send("{}");

        repeat.then().statusCode(201).header("ETag", "\"7\"").header("Idempotent-Replayed", "true");
        assertThat(json(repeat).path("number").asInt()).isEqualTo(7);
        assertThat(reached()).isEqualTo(1);
    }

    @Test
    void aKeyBelongsToOneRequestOfOneCaller() {
        send("{}").then().statusCode(200);

        send("{\"other\": 1}").then().statusCode(422);
        admin().header("Idempotency-Key", key)
                .body("{}")
                .post(path + "/1/cancel")
                .then()
                .statusCode(422);
        as(Neighbours.newKey("planner"))
                .header("Idempotency-Key", key)
                .body("{}")
                .post(path)
                .then()
                .statusCode(200);
        assertThat(reached()).isEqualTo(2);
    }

    @Test
    void aRefusedRequestLeavesItsKeyFree() {
        for (int status : List.of(400, 503, 200)) {
            service(call -> new Reply(status, "{}"));
            send("{}").then().statusCode(status);
        }
        assertThat(reached()).isEqualTo(3);
    }

    @Test
    void aRequestWhoseAnswerWasLostIsNotSentAgain() {
        service(call -> new Reply(0, ""));
        send("{}").then().statusCode(503);

        assertThat(send("{}").then().statusCode(409).extract().asString()).contains("was lost");
        assertThat(reached()).isEqualTo(1);
    }

    @Test
    void aCallerWhoGaveUpWaitingGetsTheAnswerLater() throws IOException {
        CompletableFuture<Reply> slow = new CompletableFuture<>();
        service(call -> slow.join());
        try (Socket impatient = new Socket("127.0.0.1", RestAssured.port)) {
            impatient
                    .getOutputStream()
                    .write(("POST /api/v1" + path + " HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer "
                                    + Neighbours.ADMIN_KEY + "\r\nIdempotency-Key: " + key
                                    + "\r\nContent-Length: 2\r\n\r\n{}")
                            .getBytes(StandardCharsets.US_ASCII));
            eventually().until(() -> reached() == 1);
        }

        send("{}").then().statusCode(409).header("Retry-After", "1");
        slow.complete(new Reply(201, "{}"));
        eventually().until(() -> send("{}").statusCode() == 201);
        assertThat(reached()).isEqualTo(1);
    }

    @Test
    void aRepeatMakesNoSecondKeyAndShowsNoSecret() {
        Supplier<Response> create = () -> admin().header("Idempotency-Key", key)
                .body(Map.of("name", key, "role", "viewer"))
                .post("/keys");
        create.get().then().statusCode(201);

        eventually()
                .untilAsserted(() -> assertThat(
                                create.get().then().statusCode(409).extract().asString())
                        .contains("was carried out")
                        .doesNotContain("fdn_"));
        assertThat(json(admin().get("/keys")).findValuesAsText("name")).containsOnlyOnce(key);
    }

    private void service(Function<Neighbours.Call, Reply> reply) {
        neighbours.on("/api/v1" + path, reply);
    }

    private int reached() {
        return neighbours.calls("/api/v1" + path).size();
    }

    private Response send(String body) {
        return admin().header("Idempotency-Key", key).body(body).post(path);
    }
}
