package org.feedernet.system.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.feedernet.system.TheSystem.awaitJson;
import static org.feedernet.system.TheSystem.awaitNetwork;
import static org.feedernet.system.TheSystem.example;
import static org.feedernet.system.TheSystem.inCase;
import static org.feedernet.system.TheSystem.json;
import static org.feedernet.system.TheSystem.newCase;
import static org.feedernet.system.planning.Planning.get;
import static org.feedernet.system.planning.Planning.override;
import static org.feedernet.system.planning.Planning.season;
import static org.feedernet.system.planning.Planning.smallCase;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.response.Response;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StudyTest {
    @Test
    void everyCombinationGetsARowEvenWithoutAResult() {
        String id = smallCase("study");

        post(id, "/studies", "{\"vary\": {\"frequency_days\": [3.5, 7, 7.0], \"max_voyage_days\": [28, 0.5]}}")
                .then()
                .statusCode(202);

        JsonNode study = awaitJson(
                id, "/studies/1", report -> report.get("status").asText().equals("DONE"));
        assertThat(study.get("runs"))
                .extracting(run -> run.get("feasible").asBoolean())
                .containsExactly(true, false, true, false, true, false);
        assertThat(study.at("/runs/2/totalCostUsd").asDouble())
                .isCloseTo(awaitNetwork(id).get("totalCostUsd").asDouble(), within(1.0));
    }

    @Test
    void aStudyOfPlansUsesTheForecast() {
        String id = smallCase("plans");
        override(id, season(week -> week < 13 ? 2000 : 500));

        json(post(id, "/studies", "{\"vary\": {\"periods\": [\"annual\", \"quarterly\"]}}"));

        assertThat(awaitJson(
                                id,
                                "/studies/1",
                                report -> report.get("status").asText().equals("DONE"))
                        .get("cheapest")
                        .asInt())
                .isEqualTo(2);
    }

    @Test
    void aLongStudyHoldsUpNoReplanAndCanBeCancelled() {
        String id = newCase("long", example("synthetic/archipelago-120", "time_limit_seconds=0.2", "periods=annual"));
        json(post(id, "/studies", "{\"vary\": {\"seed\": [1, 2, 3]}, \"timeLimitSeconds\": 600}"));

        awaitNetwork(smallCase("beside"));

        assertThat(get(id, "/studies/1").get("status").asText()).isEqualTo("RUNNING");
        assertThat(json(inCase(id).post("/studies/1/cancel")).get("status").asText())
                .isEqualTo("CANCELLED");
    }

    @Test
    void aBadOrOversizedStudyIsRefusedBeforeItStarts() {
        String id = smallCase("refused");
        String thirty = IntStream.rangeClosed(1, 30).boxed().toList().toString();

        assertThat(post(id, "/studies", "{\"vary\": {\"periods\": [\"often\"]}}")
                        .then()
                        .statusCode(400)
                        .extract()
                        .asString())
                .contains("quarterly");
        assertThat(post(id, "/studies", "{\"vary\": {\"seed\": " + thirty + ", \"frequency_days\": " + thirty + "}}")
                        .then()
                        .statusCode(400)
                        .extract()
                        .asString())
                .contains("at most 500");
        assertThat(get(id, "/studies").get("items")).isEmpty();
    }

    @Test
    void aPlannersOwnDesignIsCostedAndCompleted() {
        String id = smallCase("what-if");
        String locked = "[{\"shipType\": \"Panamax 4300\", \"calls\": [\"Varna\"]}]";

        JsonNode evaluation = json(post(id, "/evaluations", "{\"services\": " + locked + "}"));
        post(id, "/what-ifs", "{\"lockedServices\": " + locked + "}").then().statusCode(202);

        assertThat(evaluation.get("violations"))
                .extracting(violation -> violation.get("rule").asText())
                .containsExactly("COVERAGE", "COVERAGE", "COVERAGE");
        JsonNode design = awaitJson(
                        id,
                        "/what-ifs/1",
                        whatIf -> whatIf.get("status").asText().equals("DONE"))
                .get("design");
        assertThat(design.get("services"))
                .extracting(service -> service.get("shipType").asText() + service.get("calls"))
                .contains("Panamax 4300[\"Varna\"]");
        assertThat(json(post(id, "/evaluations", "{\"services\": " + design.get("services") + "}"))
                        .get("feasible")
                        .asBoolean())
                .isTrue();
    }

    private static Response post(String id, String path, String body) {
        return inCase(id).contentType("application/json").body(body).post(path);
    }
}
