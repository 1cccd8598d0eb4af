package org.feedernet.system.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.feedernet.system.TheSystem.INSTALLATION;
import static org.feedernet.system.TheSystem.admin;
import static org.feedernet.system.TheSystem.await;
import static org.feedernet.system.TheSystem.awaitNetwork;
import static org.feedernet.system.TheSystem.inCase;
import static org.feedernet.system.TheSystem.newCase;
import static org.feedernet.system.TheSystem.newId;
import static org.feedernet.system.TheSystem.stack;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.feedernet.messaging.events.Topics;
import org.feedernet.stack.Api;
import org.feedernet.stack.Part;
import org.feedernet.stack.SampleCases;
import org.feedernet.system.TheSystem;
import org.junit.jupiter.api.Test;

class EventsTest {
    private static final String LETTERS = "/api/v1/admin/services/forecast/dead-letters";
    private static final String ENVELOPE = """
            {"specversion": "1.0", "id": "%s", "source": "/test", "type": "%s", "data": %s}""";

    private final Api api = stack().wiring().api();

    @Test
    void poisonEventsBecomeDeadLettersAndBlockNothing() {
        String id = newId("poison");
        Broker.send(Topics.CASES, id, "not JSON \0" + id);
        Broker.send(Topics.CASES, id, ENVELOPE.formatted(id + "-1", "feedernet.case-revised.v1", "[1, 2]"));
        Broker.send(
                Topics.CASES,
                id,
                ENVELOPE.formatted(id + "-2", "feedernet.case-revised.v1", "{\"caseId\": \"" + id + "\"}"));
        Broker.send(Topics.CASES, id, ENVELOPE.formatted(id + "-3", "feedernet.from-a-later-release.v9", "{}"));

        // The same key puts the case behind them in one partition.
        api.putCase(id, SampleCases.small(INSTALLATION)).require();
        awaitNetwork(id);

        List<JsonNode> letters = await().until(() -> letters("forecast", id), found -> found.size() == 3);
        assertThat(letters.get(0).path("reason").asText()).startsWith("not a CloudEvent");
        assertThat(letters.get(1).path("reason").asText()).contains("caseId");
        await().untilAsserted(() -> assertThat(Broker.events(Topics.DEAD_LETTERS, id))
                .filteredOn(event -> event.data().path("service").asText().equals("forecast-service"))
                .hasSize(3)
                .allSatisfy(event ->
                        assertThat(event.data().path("reason").asText()).isNotBlank()));
        for (JsonNode letter : letters) {
            admin().delete(LETTERS + "/" + letter.path("id")).then().statusCode(204);
        }
        assertThat(letters("forecast", id)).isEmpty();
    }

    @Test
    void deadLetterIsReplayedOnceItsCauseIsMended() throws SQLException {
        String id = newId("mended");
        Rows.sql(Part.FORECAST, "alter table case_state add constraint refuse_one check (case_id <> '" + id + "')");
        JsonNode letter;
        try {
            api.putCase(id, SampleCases.small(INSTALLATION)).require();
            letter = await().until(() -> letters("forecast", id), found -> !found.isEmpty())
                    .get(0);
        } finally {
            Rows.sql(Part.FORECAST, "alter table case_state drop constraint refuse_one");
        }
        assertThat(letter.path("reason").asText()).contains("refuse_one");

        admin().post(LETTERS + "/" + letter.path("id") + "/replay").then().statusCode(202);

        assertThat(awaitNetwork(id).path("number").asInt()).isEqualTo(1);
        assertThat(letters("forecast", id)).isEmpty();
        admin().post(LETTERS + "/" + letter.path("id") + "/replay").then().statusCode(404);
    }

    @Test
    void oneTraceIdFollowsARequestThroughEveryService() {
        String id = newId("traced");
        String trace = UUID.randomUUID().toString().replace("-", "");
        inCase(id)
                .header("traceparent", "00-" + trace + "-00f067aa0ba902b7-01")
                .contentType("application/zip")
                .body(Api.zip(SampleCases.small(INSTALLATION)))
                .put()
                .then()
                .header("X-Trace-Id", trace);
        awaitNetwork(id);

        for (Part service : Part.SERVICES) {
            await().untilAsserted(
                            () -> assertThat(Files.readString(stack().data().log(service.label())))
                                    .contains("\"traceId\":\"" + trace + "\""));
        }
        assertThat(Broker.events(Topics.NETWORKS_IN_FORCE, id))
                .singleElement()
                .satisfies(event -> assertThat(event.traceparent()).contains(trace));
    }

    @Test
    void caseOfSeveralMegabytesPassesThroughKafka() {
        int ports = 360;
        Map<String, String> tables = SampleCases.small(INSTALLATION);
        StringBuilder names = new StringBuilder();
        StringBuilder distances = new StringBuilder();
        for (int from = 0; from < ports; from++) {
            names.append("Unserved port number ").append(from).append(",,,,,\n");
            for (int to = 0; to < from; to++) {
                distances.append("Unserved port number %d,Unserved port number %d,%d%n"
                        .formatted(from, to, 500 + (from * to) % 400));
            }
        }
        tables.merge("ports.csv", names.toString(), String::concat);
        tables.merge("distances.csv", distances.toString(), String::concat);

        String id = newCase("large", tables);

        assertThat(awaitNetwork(id).path("periods")).hasSize(4);
        assertThat(Broker.events(Topics.CASES, id).get(0).toBytes().length).isGreaterThan(2 << 20);
    }

    @Test
    void withABrokerThatTakesOneMegabyteALargeCaseFailsClearlyAndTheOthersGoOn() throws Exception {
        Map<String, String> tables = SampleCases.small(INSTALLATION);
        Random random = new Random(1);
        // Random names in a large alphabet, since Kafka measures an event after compressing it.
        tables.merge(
                "ports.csv",
                Stream.generate(() -> new String(random.ints(190, '一', '龥').toArray(), 0, 190) + ",,,,,\n")
                        .limit(3_500)
                        .collect(Collectors.joining()),
                String::concat);
        String large;
        Broker.limitEvents(1_000_000);
        try {
            awaitNetwork(newCase("before-large", SampleCases.small(INSTALLATION)));
            large = newCase("too-large", tables);
            String small = newCase("behind-large", SampleCases.small(INSTALLATION));

            assertThat(awaitNetwork(small).path("number").asInt()).isEqualTo(1);
            JsonNode answer = TheSystem.awaitJson(large, "/status", status -> status.hasNonNull("lastAnswer"))
                    .path("lastAnswer");
            assertThat(answer.path("outcome").asText()).isEqualTo("FAILED");
            assertThat(answer.path("reason").asText()).contains("too large for Kafka", "Make the case smaller");
        } finally {
            Broker.limitEvents(48 << 20);
        }

        api.putCase(large, SampleCases.small(INSTALLATION)).require();
        assertThat(awaitNetwork(large).path("number").asInt())
                .as("once it is made smaller")
                .isEqualTo(1);
    }

    private List<JsonNode> letters(String service, String key) {
        return Rows.all(api, "/api/v1/admin/services/" + service + "/dead-letters").stream()
                .filter(letter -> letter.path("key").asText().equals(key))
                .toList();
    }
}
