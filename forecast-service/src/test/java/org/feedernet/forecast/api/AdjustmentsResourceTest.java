package org.feedernet.forecast.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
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
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feedernet.messaging.events.CaseCopied;
import org.feedernet.messaging.events.CaseDeleted;
import org.feedernet.messaging.events.CaseRevised;
import org.feedernet.messaging.events.PlanningState;
import org.feedernet.messaging.events.PlanningStateChanged;
import org.feedernet.messaging.events.WeeklyDemandPublished;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Port;
import org.feedernet.model.cases.Terminal;
import org.feedernet.model.demand.WeeklyVolume;
import org.feedernet.testing.CaseRows;
import org.feedernet.testing.Events;
import org.feedernet.testing.OnPostgres;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
@TestProfile(OnPostgres.class)
class AdjustmentsResourceTest {
    /** The Monday of 2027's first week. */
    private static final LocalDate START = LocalDate.of(2027, 1, 4);

    private static final String PATH = "/forecast/adjustments";
    private static final String CONTRACT = """
            {"terminal": "Gdynia", "from": "2027-W14", "exportTeu": 200, "note": "<b>Paper</b> mill's contract"}""";

    @Inject
    Events events;

    @Inject
    CaseRows rows;

    @Test
    void adjustmentRidesOnTheForecastUntilItIsReplacedOrRemoved() {
        String id = known();

        JsonNode made = json(post(id, CONTRACT));

        assertThat(made.get("from").asText()).isEqualTo("2027-04-05");
        assertThat(made.get("note").asText()).isEqualTo("<b>Paper</b> mill's contract");
        assertThat(made.get("madeBy").asText()).isEqualTo("planner");
        assertThat(exportsOfWeeks13And14(id)).containsExactly(300L, 500L);
        events.await(
                WeeklyDemandPublished.class,
                id,
                event -> Math.round(
                                event.outlook().expected().week(13).at("Gdynia").exportTeu())
                        == 500);

        json(inCase(id)
                .contentType("application/json")
                .body(CONTRACT.replace("exportTeu\": 200", "exportPercent\": -50"))
                .put(PATH + "/1"));
        assertThat(exportsOfWeeks13And14(id)).containsExactly(300L, 150L);

        assertThat(inCase(id).delete(PATH + "/1").statusCode()).isEqualTo(204);
        assertThat(exportsOfWeeks13And14(id)).containsExactly(300L, 300L);
        assertThat(inCase(id).delete(PATH + "/1").statusCode()).isEqualTo(404);
        assertThat(json(post(id, CONTRACT)).get("number").asInt()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Gdynia   | Gdinia                          | Gdynia
            Gdynia   | Hamburg                         | is the hub
            2027-W14 | 2027-W53                        | a week that its year has
            2027-W14 | 2027-W14", "until": "2027-W13   | before from
            200      | 0                               | changes nothing
            200      | 1e9                             | at most 1,000,000
            """)
    void mistakeIsExplainedAndNothingIsStored(String right, String wrong, String advice) {
        String id = known();

        Response answer = post(id, CONTRACT.replace(right, wrong));

        assertThat(answer.statusCode()).isBetween(400, 422);
        assertThat(answer.asString()).contains(advice);
        assertThat(json(inCase(id).get(PATH)).get("items")).isEmpty();
    }

    @Test
    void copyKeepsTheAdjustmentsOfADeletedOriginal() {
        String id = known();
        String copy = newId("copy");
        json(post(id, CONTRACT));

        events.deliver(new CaseRevised(copy, line("Gdynia"), state(1, 1, false)));
        events.deliver(new CaseCopied(id, 0, copy, 0));
        events.deliver(new CaseDeleted(id, 0, "admin"));

        assertThat(exportsOfWeeks13And14(copy)).containsExactly(300L, 500L);
        assertThat(rows.tablesWith(id)).isEmpty();
    }

    @Test
    void archivedCaseKeepsItsAdjustmentsAsTheyAre() {
        String id = known();
        json(post(id, CONTRACT));

        events.deliver(new PlanningStateChanged(id, state(2, 1, true)));

        assertThat(post(id, CONTRACT).statusCode()).isEqualTo(409);
        assertThat(inCase(id).delete(PATH + "/1").statusCode()).isEqualTo(409);
        assertThat(json(inCase(id).get(PATH)).get("items")).hasSize(1);
    }

    @Test
    void adjustmentOfATerminalThatLeftTheCaseIsNamed() {
        String id = known();
        json(post(id, CONTRACT));

        events.deliver(new CaseRevised(id, line("Gdansk"), state(2, 2, false)));

        assertThat(json(inCase(id).get("/forecast")).get("warnings").toString()).contains("Adjustment 1 is not used");
    }

    @Test
    void strikeIsMarkedAndPublishedWeeksStandBesideTheMovingAverage() {
        String id = known();
        json(inCase(id).get("/forecast"));
        String weeks = IntStream.range(0, 5)
                .mapToObj(week -> START.plusWeeks(week) + ",Gdynia," + (week == 1 ? "40,30" : "400,300"))
                .collect(Collectors.joining("\n", "week_start,terminal,import_teu,export_teu\n", "\n"));

        json(inCase(id).contentType("text/csv").body(weeks).post("/actuals"));

        assertThat(json(inCase(id).get("/history")).get("marks"))
                .extracting(mark ->
                        mark.get("kind").asText() + " " + mark.get("from").asText())
                .containsExactly("UNUSUAL 2027-01-11", "UNUSUAL 2027-01-11");
        JsonNode third = json(inCase(id).get("/forecast/accuracy")).at("/series/0/weeks/2");
        assertThat(third.get("forecast").asDouble()).isEqualTo(400);
        assertThat(third.get("movingAverage").asDouble()).isCloseTo((25 * 400 + 40) / 26.0, within(0.01));
    }

    private String known() {
        String id = newId("adjust");
        events.deliver(new CaseRevised(id, line("Gdynia"), state(1, 1, false)));
        return id;
    }

    /** One terminal, with 30 weeks of 400 TEU in and 300 out. */
    private static Case line(String terminal) {
        return Case.builder()
                .settings(Map.of("hub", "Hamburg"))
                .ports(Stream.of("Hamburg", terminal)
                        .map(name -> new Port(name, null, null, null, null, null, null, null))
                        .toList())
                .terminals(Stream.of("Hamburg", terminal)
                        .map(name -> new Terminal(name, name, 25, null, null, null, 0))
                        .toList())
                .actuals(IntStream.rangeClosed(1, 30)
                        .mapToObj(ago -> new WeeklyVolume(START.minusWeeks(ago), terminal, 400, 300))
                        .toList())
                .build();
    }

    private static PlanningState state(long sequence, int revision, boolean archived) {
        return new PlanningState(sequence, revision, START, START, 26, List.of(), 0, archived);
    }

    private static Response post(String id, String body) {
        return inCase(id).contentType("application/json").body(body).post(PATH);
    }

    private static List<Long> exportsOfWeeks13And14(String id) {
        JsonNode weeks = json(inCase(id).get("/history")).get("forecast");
        return Stream.of(12, 13)
                .map(week -> Math.round(weeks.get(week).get("exportTeu").asDouble()))
                .toList();
    }
}
