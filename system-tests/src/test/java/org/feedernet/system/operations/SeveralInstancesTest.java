package org.feedernet.system.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.feedernet.system.TheSystem.INSTALLATION;
import static org.feedernet.system.TheSystem.await;
import static org.feedernet.system.TheSystem.awaitJson;
import static org.feedernet.system.TheSystem.awaitNetwork;
import static org.feedernet.system.TheSystem.example;
import static org.feedernet.system.TheSystem.inCase;
import static org.feedernet.system.TheSystem.newCase;
import static org.feedernet.system.TheSystem.stack;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.feedernet.messaging.events.Topics;
import org.feedernet.stack.Api;
import org.feedernet.stack.Metrics;
import org.feedernet.stack.Part;
import org.feedernet.stack.RunningStack;
import org.feedernet.stack.SampleCases;
import org.feedernet.stack.Wiring;
import org.feedernet.system.TheSystem;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** A second instance of every service joins the shared system. The second gateway forwards only to the second instances. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class SeveralInstancesTest {
    private static final Map<Part, RunningStack.Instance> SECONDS = new EnumMap<>(Part.class);
    private static final String JSON = "application/json";

    private final Api first = stack().wiring().api();
    private final Api second =
            new Api(SECONDS.get(Part.GATEWAY).url(), stack().wiring().adminKey());

    @BeforeAll
    static void launchSecondInstances() {
        Map<String, String> urls = new HashMap<>();
        for (Part service : Part.SERVICES) {
            SECONDS.put(service, stack().launch(service, urls));
            urls.put(Wiring.urlVariable(service), SECONDS.get(service).url());
        }
        SECONDS.values().forEach(RunningStack.Instance::awaitReady);
    }

    @AfterAll
    static void endSecondInstances() {
        SECONDS.values().forEach(RunningStack.Instance::close);
    }

    @Test
    @Order(1)
    void ofTwoConflictingAnswersToAProposalOneGetsAConflict() {
        for (int race = 0; race < 3; race++) {
            String id = newCase("conflict", SampleCases.small(INSTALLATION, "approval=manual"));
            awaitJson(id, "/versions/1", version -> true);
            String version = "/api/v1/cases/" + id + "/versions/1";
            await().until(() -> second.get(version).ok());

            List<Integer> statuses = together(
                    () -> first.send("POST", version + "/approve", JSON, ""),
                    () -> second.send("POST", version + "/reject", JSON, ""));

            assertThat(statuses).containsExactlyInAnyOrder(200, 409);
            assertThat(awaitJson(id, "/versions/1", decided -> true)
                            .path("status")
                            .asText())
                    .isEqualTo(statuses.get(0) == 200 ? "IN_FORCE" : "REJECTED");
        }
    }

    @Test
    @Order(2)
    void twoNetworkServicesIssueEachDecisionOnce() {
        String id = newCase("twice", SampleCases.small(INSTALLATION));
        String path = "/api/v1/cases/" + id;
        awaitNetwork(id);
        // A peak in the second quarter calls for more ships at its start.
        second.send(
                        "PUT",
                        path + "/forecast",
                        "text/csv",
                        "week_start,terminal,import_teu,export_teu\n"
                                + SampleCases.SMALL_TERMINALS.stream()
                                        .map(terminal -> "2012-04-09," + terminal + ",3500,3000")
                                        .collect(Collectors.joining("\n")))
                .require();
        awaitJson(
                id,
                "/charter-decisions",
                page -> page.path("items").findValuesAsText("effectiveDate").contains("2012-04-02"));

        String move = "{\"date\": \"2012-04-02\"}";
        assertThat(together(
                        () -> first.send("PUT", path + "/clock", JSON, move),
                        () -> second.send("PUT", path + "/clock", JSON, move)))
                .containsExactly(200, 200);

        List<JsonNode> issued = Rows.all(first, path + "/charter-decisions").stream()
                .filter(decision -> decision.path("status").asText().equals("ISSUED"))
                .toList();
        assertThat(issued)
                .anyMatch(decision -> decision.path("effectiveDate").asText().equals("2012-04-02"));
        await().untilAsserted(() -> assertThat(Broker.events(Topics.CHARTER_DECISIONS, id).stream()
                        .map(event -> event.data().path("number").asInt()))
                .containsExactlyInAnyOrderElementsOf(issued.stream()
                        .map(decision -> decision.path("number").asInt())
                        .toList()));
    }

    @Test
    @Order(3)
    void twoOptimizersShareTheCases() {
        List<String> urls = List.of(
                stack().wiring().url(Part.OPTIMIZER),
                SECONDS.get(Part.OPTIMIZER).url());
        List<Double> before = urls.stream().map(SeveralInstancesTest::replans).toList();

        await().until(() -> {
            assertThat(awaitNetwork(newCase("shared", SampleCases.small(INSTALLATION)))
                            .path("number")
                            .asInt())
                    .isEqualTo(1);
            return replans(urls.get(0)) > before.get(0) && replans(urls.get(1)) > before.get(1);
        });
    }

    @Test
    @Order(4)
    void twoOptimizersShareTheRunsOfAStudy() {
        String id = newCase("shared-study", SampleCases.small(INSTALLATION));
        List<String> urls = List.of(
                stack().wiring().url(Part.OPTIMIZER),
                SECONDS.get(Part.OPTIMIZER).url());
        List<Double> before = urls.stream().map(SeveralInstancesTest::studyRuns).toList();

        // Which instance gets a run is a matter of its key, so a second study may be needed.
        await().until(() -> {
            JsonNode started = TheSystem.json(inCase(id)
                    .contentType(JSON)
                    .body("{\"vary\": {\"fuel_price_factor\": [1, 2, 3, 4, 5, 6, 7, 8]}}")
                    .post("/studies"));
            JsonNode study = awaitJson(
                    id,
                    "/studies/" + started.path("number").asInt(),
                    report -> report.path("status").asText().equals("DONE"));
            assertThat(study.path("runs")).hasSize(8);
            return studyRuns(urls.get(0)) > before.get(0) && studyRuns(urls.get(1)) > before.get(1);
        });
    }

    @Test
    @Order(5)
    void optimizerTakesOverAnUnfinishedSolve() {
        String id;
        // With the first one frozen, it is the second that begins the solve.
        stack().freeze(Part.OPTIMIZER);
        try {
            id = newCase(
                    "takeover",
                    example(
                            "synthetic/archipelago-120",
                            "periods=annual",
                            "time_limit_seconds=2",
                            "approval=automatic"));
            String solving = """
                    select 1 from messaging.jobs where job_key = '%1$s' and lease is not null
                    and (select count(*) from inputs where case_id = '%1$s' and kind ilike '%%forecast%%') > 0""".formatted(id);
            await().until(() -> !Rows.sql(Part.OPTIMIZER, solving).isEmpty());
            SECONDS.get(Part.OPTIMIZER).process().destroyForcibly().onExit().join();
            inCase(id).get("/network").then().statusCode(404);
        } finally {
            stack().thaw(Part.OPTIMIZER);
        }

        assertThat(awaitNetwork(id).path("number").asInt()).isEqualTo(1);
        assertThat(Rows.all(first, "/api/v1/cases/" + id + "/versions?summary=true"))
                .hasSize(1);
    }

    @Test
    @Order(6)
    void whileAServiceIsDownItsRoutesAnswer503AndTheRestWorks() {
        String id = newCase("outage", SampleCases.small(INSTALLATION));
        awaitNetwork(id);

        SECONDS.get(Part.FORECAST).close();

        assertThat(second.get("/api/v1/cases/" + id + "/forecast").status()).isEqualTo(503);
        assertThat(second.get("/api/v1/cases/" + id + "/network").status()).isEqualTo(200);
        assertThat(first.get("/api/v1/cases/" + id + "/forecast").status()).isEqualTo(200);
    }

    private static double studyRuns(String optimizerUrl) {
        return Metrics.of(optimizerUrl).sum("feedernet_events_received_total", "study-run-requested", "handled");
    }

    private static double replans(String optimizerUrl) {
        return Metrics.of(optimizerUrl).sum("feedernet_solve_duration_seconds_count");
    }

    private static List<Integer> together(Supplier<Api.Reply> one, Supplier<Api.Reply> other) {
        CompletableFuture<Api.Reply> started = CompletableFuture.supplyAsync(one);
        int otherStatus = other.get().status();
        return List.of(started.join().status(), otherStatus);
    }
}
