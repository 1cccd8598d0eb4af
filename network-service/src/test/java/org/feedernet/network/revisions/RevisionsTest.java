package org.feedernet.network.revisions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.feedernet.network.Desk.START;
import static org.feedernet.testing.Requests.inCase;
import static org.feedernet.testing.Requests.json;
import static org.feedernet.testing.Requests.newId;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.junit.TestProfile;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.feedernet.files.json.Json;
import org.feedernet.messaging.events.ActualsPosted;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Distance;
import org.feedernet.model.demand.WeeklyVolume;
import org.feedernet.network.Desk;
import org.feedernet.testing.Events;
import org.feedernet.testing.OnPostgres;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
@TestProfile(OnPostgres.class)
class RevisionsTest {
    @Inject
    Events events;

    @ParameterizedTest
    @CsvSource({"season_start, 2062-01-02", "clock, ''"})
    void aRevisionMovesThePlanningDateOnlyWhenAskedTo(String setting, String value) {
        Desk desk = new Desk(events);
        desk.propose(1, 2, 1, 1);
        List<String> ledger = desk.ledger();

        Response refusal = desk.store(setting, value);
        Response patch = desk.request().body(Map.of(setting, value)).patch("/settings");

        assertThat(List.of(refusal.statusCode(), patch.statusCode())).containsOnly(409);
        assertThat(refusal.asString()).contains(setting, "movePlanningDate=true");
        assertThat(desk.get("/status").get("revision").asInt()).isEqualTo(1);
        assertThat(desk.ledger()).isEqualTo(ledger);
        JsonNode moved = json(desk.request()
                .queryParam("movePlanningDate", true)
                .body(Desk.caseJson(setting, value))
                .put());
        assertThat(LocalDate.parse(moved.get("planningDate").asText())).isAfter(START.plusYears(10));
    }

    @Test
    void aFigureThatCannotBeRightIsWarnedOfUntilItIsCorrected() {
        Desk desk = new Desk(events);
        assertThat(desk.get("/warnings").get("warnings")).isEmpty();

        JsonNode stored = json(desk.store("sea_fuel_usd_per_ton", "0.65"));

        assertThat(stored.get("warnings").toString()).contains("sea_fuel_usd_per_ton", "Then write 650");
        assertThat(desk.get("/warnings").get("warnings").toString()).contains("sheet settings row", "Then write 650");
        json(desk.request().body(Map.of("sea_fuel_usd_per_ton", "650")).patch("/settings"));
        assertThat(desk.get("/warnings").get("warnings")).isEmpty();
    }

    @Test
    void aCheckStoresNothingAndEachRevisionIsListed() {
        Desk desk = new Desk(events);

        JsonNode found = json(desk.request()
                .body(Desk.caseJson("sea_fuel_usd_per_ton", "0.65"))
                .post("/check"));

        assertThat(found.get("warnings").findValuesAsText("file")).contains("settings");
        assertThat(desk.get("/revisions").findValuesAsText("revision")).containsExactly("1");
        json(desk.store("sea_fuel_usd_per_ton", "650"));
        assertThat(desk.get("/revisions").findValuesAsText("revision")).containsExactly("1", "2");
    }

    @Test
    void aDistanceThatTheCaseLacksIsPlottedInItsDownload() {
        Desk desk = new Desk(events);
        Distance lacking = Desk.BLACK_SEA.distances().get(0);
        Case partial = Desk.BLACK_SEA.toBuilder()
                .distances(Desk.BLACK_SEA.distances().stream().skip(1).toList())
                .build();
        json(desk.request().body(Json.write(partial)).put());

        List<String> lines = desk.request().get("/distances").asString().lines().toList();

        assertThat(lines).hasSize(1 + Desk.BLACK_SEA.distances().size());
        assertThat(lines.get(lines.size() - 1).split(",")).contains(lacking.from(), lacking.to());
    }

    @Test
    void aLiveCasesSeasonIsNotPutOffByATypingError() {
        Desk desk = new Desk(events, "clock", "live");
        desk.propose(1, 1, 1, 1);

        assertThat(desk.store("clock", "live", "season_start", "2162-01-04").statusCode())
                .isEqualTo(409);
    }

    @Test
    void beforeAnyVersionAMistypedStartCanBeCorrected() {
        Desk desk = new Desk(events, "season_start", "2062-01-02");

        assertThat(json(desk.store()).get("planningDate").asText()).isEqualTo("2012-01-02");
    }

    @Test
    void everyEditOfAnOldRevisionIsRefused() {
        Desk desk = new Desk(events);
        String yesterday = desk.request().get("/export").header("ETag");
        Response colleague = desk.request()
                .header("If-Match", yesterday)
                .body(Map.of("periods", "monthly"))
                .patch("/settings");

        List<Response> stale = List.of(
                desk.request()
                        .header("If-Match", yesterday)
                        .body(Desk.caseJson())
                        .put(),
                desk.request()
                        .header("If-Match", yesterday)
                        .body(Map.of("periods", "annual"))
                        .patch("/settings"),
                desk.request().header("If-Match", yesterday).body("[]").put("/locked-services"),
                desk.request().header("If-Match", yesterday).delete(),
                desk.request()
                        .header("If-None-Match", "*")
                        .body(Desk.caseJson())
                        .put());

        assertThat(List.of(yesterday, colleague.header("ETag"))).containsExactly("\"1\"", "\"2\"");
        assertThat(stale).extracting(Response::statusCode).containsOnly(412);
        assertThat(desk.get("").at("/settings/periods").asText()).isEqualTo("monthly");
        assertThat(Stream.of("", "/settings")
                        .map(path -> desk.request().get(path).header("ETag")))
                .containsOnly("\"2\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"1\"", "*", "W/\"1\"", "1", "\"7\", \"1\""})
    void aTagOfTheCurrentRevisionIsTaken(String tag) {
        Response answer =
                new Desk(events).request().header("If-Match", tag).body("[]").put("/locked-services");

        assertThat(answer.header("ETag")).isEqualTo("\"2\"");
    }

    @Test
    void anEditOfACaseThatIsNotThereDoesNotMakeOne() {
        String id = newId("gone");

        inCase(id)
                .header("If-Match", "*")
                .contentType("application/json")
                .body(Desk.caseJson())
                .put()
                .then()
                .statusCode(412);

        inCase(id).get().then().statusCode(404);
    }

    @Test
    void theDownloadHasTheNewestPostedActuals() {
        Desk desk = new Desk(events);

        events.deliver(new ActualsPosted(
                desk.id,
                0,
                2,
                List.of(new WeeklyVolume(START, "Izmir", 4321, 12), new WeeklyVolume(START, "Closed", 1, 1))));
        events.deliver(new ActualsPosted(desk.id, 0, 1, List.of(new WeeklyVolume(START, "Izmir", 99, 12))));

        assertThat(desk.zip("/export").get("actuals.csv"))
                .contains("2012-01-02,Izmir,4321,12")
                .doesNotContain("Closed");
    }
}
