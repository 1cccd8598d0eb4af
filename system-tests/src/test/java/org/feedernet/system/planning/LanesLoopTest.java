package org.feedernet.system.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.feedernet.system.TheSystem.admin;
import static org.feedernet.system.TheSystem.awaitJson;
import static org.feedernet.system.TheSystem.example;
import static org.feedernet.system.TheSystem.inCase;
import static org.feedernet.system.TheSystem.json;
import static org.feedernet.system.TheSystem.newCase;
import static org.feedernet.system.planning.Planning.get;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.feedernet.files.json.Json;
import org.junit.jupiter.api.Test;

/** The lanes of three Scandinavian ports, from a first plan to a scored week. */
class LanesLoopTest {
    private static final String WEEK = "2026-12-14";
    private static final Set<String> KEPT = Set.of("Hamburg", "Bremerhaven", "Gothenburg", "Aarhus", "Oslo");

    @Test
    void aLaneGoesFromItsForecastToAPlanABookingRoomARouteAndAScoredWeek() {
        String id = newCase("lanes", tables());
        JsonNode network =
                awaitJson(id, "/network", found -> found.path("number").asInt() == 1);
        assertThat(get(id, "").at("/actuals/0/origin/1").asText()).isEqualTo("Bremerhaven");
        JsonNode design = network.at("/periods/0/design");
        JsonNode path = design.at("/cargo/paths/0");
        assertThat(path.get("teuPerWeek").asDouble()).isPositive();

        json(inCase(id)
                .contentType("text/csv")
                .body("reference,status,from,to,date,equipment,units\nB1,CONFIRMED,DEBRV,SEGOT,2026-12-22,40HC,300\n")
                .post("/bookings"));
        json(inCase(id)
                .contentType("application/json")
                .body(Map.of("origin", "Hamburg", "destination", "Aarhus", "from", "2026-W52", "teu", 50))
                .post("/forecast/adjustments"));
        assertThat(get(id, "/history?origin=Bremerhaven&destination=Gothenburg")
                        .at("/forecast/1/mean")
                        .asDouble())
                .as("300 forty-foot boxes are a floor")
                .isEqualTo(600);
        assertThat(get(id, "/history?origin=Hamburg&destination=Aarhus")
                        .at("/forecast/1/mean")
                        .asDouble())
                .isEqualTo(310 + 50);

        String origin = path.at("/terminals/0").asText();
        String destination =
                path.get("terminals").get(path.get("terminals").size() - 1).asText();
        JsonNode room =
                get(id, "/capacity?week=" + WEEK + "&teu=5000&origin=" + origin + "&destination=" + destination);
        assertThat(room.get("fits").asBoolean()).isFalse();
        assertThat(room.at("/routes/0/legs/0/loadTeu").asDouble()).isPositive();
        assertThat(json(admin().get("/dcsa/" + id
                        + "/v1/point-to-point-routes?placeOfReceipt=DEHAM&placeOfDelivery=DKAAR")))
                .isNotEmpty();
        JsonNode evaluation = json(inCase(id)
                .contentType("application/json")
                .body(Json.write(Map.of("periodStart", WEEK, "services", design.get("services"))))
                .post("/evaluations"));
        assertThat(evaluation.get("feasible").asBoolean()).isTrue();
        assertThat(evaluation.at("/design/cargo/paths")).isNotEmpty();

        Planning.moveClock(id, LocalDate.parse(WEEK).plusWeeks(1));
        JsonNode status = Planning.answered(
                id,
                () -> json(inCase(id)
                        .contentType("text/csv")
                        .body("week_start,origin,destination,teu\n" + WEEK + ",Hamburg,Aarhus,333\n")
                        .post("/actuals")));
        assertThat(status.at("/lastAnswer/outcome").asText()).isNotEqualTo("FAILED");
        assertThat(get(id, "/actuals").at("/items/1/destination/0").asText()).isEqualTo("Aarhus");
        JsonNode week = awaitJson(id, "/scorecard", card -> !card.get("weeks").isEmpty())
                .at("/weeks/0");
        assertThat(week.at("/actual/offeredTeu").asDouble()
                        - week.at("/planned/offeredTeu").asDouble())
                .isCloseTo(333 - 310, within(0.5));
    }

    private static Map<String, String> tables() {
        Map<String, String> tables = example(
                "north-europe-lanes",
                "approval=automatic",
                "season_start=" + WEEK,
                "season_days=91",
                "time_limit_seconds=2");
        tables.keySet().removeAll(List.of("current-services.csv", "vessels.csv"));
        tables.put("actuals.csv", "week_start,origin,destination,teu\n2026-12-07,Hamburg + Bremerhaven,Oslo,260\n");
        tables.computeIfPresent(
                "lanes.csv",
                (name, table) -> table.lines()
                        .filter(row -> row.startsWith("origin,")
                                || Stream.of(row.split(",", 3))
                                        .limit(2)
                                        .flatMap(end -> Stream.of(end.split(" \\+ ")))
                                        .allMatch(KEPT::contains))
                        .collect(Collectors.joining("\n")));
        return tables;
    }
}
