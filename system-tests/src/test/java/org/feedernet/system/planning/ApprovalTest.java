package org.feedernet.system.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.feedernet.system.TheSystem.INSTALLATION;
import static org.feedernet.system.TheSystem.awaitNetwork;
import static org.feedernet.system.TheSystem.inCase;
import static org.feedernet.system.TheSystem.json;
import static org.feedernet.system.TheSystem.newId;
import static org.feedernet.system.TheSystem.stack;
import static org.feedernet.system.planning.Planning.decisions;
import static org.feedernet.system.planning.Planning.get;
import static org.feedernet.system.planning.Planning.override;
import static org.feedernet.system.planning.Planning.season;
import static org.feedernet.system.planning.Planning.settled;
import static org.feedernet.system.planning.Planning.smallCase;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.feedernet.stack.SampleCases;
import org.junit.jupiter.api.Test;

class ApprovalTest {
    @Test
    void aProposalWaitsAndOnlyOneOfTwoDecisionsCounts() {
        String id = smallCase("approve", "approval=manual");
        assertThat(settled(id).get("proposal").asInt()).isEqualTo(1);
        inCase(id).get("/network").then().statusCode(404);
        assertThat(decisions(id, "ISSUED")).isEmpty();
        JsonNode preview = get(id, "/versions/1/diff").get("charterDecisions");

        List<CompletableFuture<Integer>> approvals = IntStream.range(0, 2)
                .mapToObj(i -> CompletableFuture.supplyAsync(
                        () -> inCase(id).post("/versions/1/approve").statusCode(), task -> new Thread(task).start()))
                .toList();

        assertThat(approvals).extracting(CompletableFuture::join).containsExactlyInAnyOrder(200, 409);
        inCase(id).post("/versions/1/reject").then().statusCode(409);
        assertThat(decisions(id, "ISSUED")).isNotEmpty().hasSize(preview.size());
    }

    @Test
    void aRejectedPlanIsNotProposedAgainAndANewerOneReplacesOneThatWaits() {
        String id = smallCase("reject", "approval=manual");
        settled(id);
        json(inCase(id).post("/versions/1/approve"));

        assertThat(override(id, season(week -> 2000)).get("proposal").asInt()).isEqualTo(2);
        JsonNode diff = json(inCase(id).queryParam("against", 1).get("/versions/2/diff"));
        assertThat(diff.get("costChangeUsd").asDouble()).isPositive();
        assertThat(diff.at("/periods/0/added")).isNotEmpty();
        json(inCase(id).post("/versions/2/reject"));
        assertThat(override(id, season(week -> 2001)).get("proposal").isNull()).isTrue();
        override(id, season(week -> 3000));
        override(id, season(week -> week < 26 ? 3000 : 900));

        assertThat(get(id, "/versions").get("items"))
                .extracting(version -> version.get("status").asText())
                .containsExactly("IN_FORCE", "REJECTED", "SUPERSEDED", "PROPOSED");
    }

    @Test
    void aChangedPriceMakesAVersionButTheSameCaseAgainDoesNot() {
        String id = smallCase("reprice");
        double costUsd = awaitNetwork(id).get("totalCostUsd").asDouble();

        json(inCase(id)
                .contentType("application/json")
                .body(inCase(id).get().asString())
                .put());
        assertThat(settled(id).get("versionInForce").asInt()).isEqualTo(1);
        json(inCase(id)
                .contentType("application/json")
                .body("{\"fuel_price_factor\": 1.01}")
                .patch("/settings"));

        assertThat(settled(id).get("revision").asInt()).isEqualTo(3);
        assertThat(get(id, "/network").get("totalCostUsd").asDouble()).isGreaterThan(costUsd);
    }

    @Test
    void aDownloadedCaseCanBeStoredAgain() {
        String id = smallCase("download");
        awaitNetwork(id);
        String copy = newId("copy");

        inCase(copy)
                .contentType("application/zip")
                .body(inCase(id).get("/export?format=zip").asByteArray())
                .put()
                .then()
                .statusCode(201);

        assertThat(get(copy, "").get("terminals")).isEqualTo(get(id, "").get("terminals"));
        assertThat(inCase(id).get("/versions/1/export?format=csv").asString()).contains("Thessaloniki");
    }

    @Test
    void badInputIsRefusedAndNothingIsStored() {
        String id = smallCase("bad");
        Map<String, String> broken = SampleCases.small(INSTALLATION);
        broken.compute("demand.csv", (name, table) -> table.replace("Izmir", "Izmirr"));
        String never = newId("never");

        assertThat(stack().wiring().api().putCase(never, broken).body())
                .contains("demand.csv", "Izmirr", "did you mean");
        inCase(never).get().then().statusCode(404);
        inCase(id)
                .contentType("application/json")
                .body("{\"periods\": \"often\"}")
                .patch("/settings")
                .then()
                .statusCode(400)
                .contentType("application/problem+json");
        inCase(id)
                .contentType("application/json")
                .body("{\"date\": \"2011-01-01\"}")
                .put("/clock")
                .then()
                .statusCode(409);
        inCase(id)
                .contentType("application/json")
                .body("{\"date\": \"soon\"}")
                .put("/clock")
                .then()
                .statusCode(400);
        assertThat(get(id, "/status").get("revision").asInt()).isEqualTo(1);
    }

    @Test
    void aCaseThatCannotBeServedSaysWhy() {
        String id = smallCase("unservable", "demand_factor=5");

        assertThat(settled(id).at("/lastAnswer/outcome").asText()).isEqualTo("FAILED");
        assertThat(inCase(id).get("/network").asString()).contains("Izmir");
    }

    @Test
    void aLiveCaseFollowsTodayAndItsClockCannotBeMoved() {
        LocalDate today = LocalDate.now(ZoneOffset.UTC);
        String id = smallCase("live", "clock=live", "season_start=");

        assertThat(LocalDate.parse(awaitNetwork(id).at("/periods/0/start").asText()))
                .isBetween(today.minusDays(6), today.plusDays(1));
        inCase(id)
                .contentType("application/json")
                .body("{\"date\": \"" + today.plusDays(9) + "\"}")
                .put("/clock")
                .then()
                .statusCode(409);
    }
}
