package org.feedernet.system.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.feedernet.system.TheSystem.INSTALLATION;
import static org.feedernet.system.TheSystem.awaitJson;
import static org.feedernet.system.TheSystem.inCase;
import static org.feedernet.system.TheSystem.json;
import static org.feedernet.system.TheSystem.newCase;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.response.Response;
import java.time.LocalDate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.feedernet.stack.SampleCases;
import org.junit.jupiter.api.Test;

class ForecastTest {
    private static final String HEADER = "week_start,terminal,import_teu,export_teu\n";
    private static final LocalDate SEASON = LocalDate.of(2012, 1, 2);
    /** Varna's typical imports in the small case. */
    private static final double VARNA = 245;

    @Test
    void overrideIsExactWhereItCoversAndCanBeDropped() {
        String id = smallCase();
        inCase(id)
                .contentType("text/csv")
                .body(HEADER + "2012-01-09,Varna,300.125,1\n")
                .put("/forecast")
                .then()
                .statusCode(200);
        JsonNode forecast = forecast(id);
        assertThat(forecast.get("overridden").asBoolean()).isTrue();
        assertThat(varna(forecast, 1).get("mean").asDouble()).isEqualTo(300.125);
        assertThat(varna(forecast, 1).get("p90").asDouble()).isEqualTo(300.125);
        assertThat(varna(forecast, 2).get("mean").asDouble()).isEqualTo(VARNA);
        assertThat(varna(forecast, 2).get("p90").asDouble()).isGreaterThan(VARNA);

        inCase(id).delete("/forecast").then().statusCode(204);
        assertThat(varna(forecast(id), 1).get("mean").asDouble()).isEqualTo(VARNA);
    }

    @Test
    void actualsMoveTheForecastOnceAndAreScoredAgainstIt() {
        String id = smallCase();
        long first = forecast(id).get("forecastNumber").asLong();
        post(id, weeks(4, 9999)).then().statusCode(200);
        assertThat(json(post(id, weeks(4, 1.3 * VARNA))).get("changedRows").asInt())
                .as("a correction")
                .isEqualTo(4);
        JsonNode forecast = forecast(id);
        assertThat(varna(forecast, 30).get("mean").asDouble()).isCloseTo(1.3 * VARNA, within(0.01));
        assertThat(forecast.get("forecastNumber").asLong()).isBetween(first + 1, first + 2);

        assertThat(json(post(id, weeks(4, 1.3 * VARNA))).get("changedRows").asInt())
                .as("a repeat")
                .isZero();
        assertThat(forecast(id).get("forecastNumber")).isEqualTo(forecast.get("forecastNumber"));

        JsonNode past =
                json(inCase(id).get("/forecast/accuracy?terminal=varna")).at("/series/0/weeks");
        assertThat(past).hasSize(4);
        assertThat(past.get(3).get("forecast").asDouble()).isEqualTo(VARNA);
        assertThat(past.get(3).get("actual").asDouble()).isEqualTo(1.3 * VARNA);
        assertThat(json(inCase(id).get("/history")).get("actuals")).hasSize(4);

        JsonNode page = json(inCase(id).get("/actuals?limit=3"));
        assertThat(json(inCase(id)
                                .queryParam("cursor", page.get("nextCursor").asText())
                                .get("/actuals"))
                        .get("items"))
                .extracting(row -> row.get("weekStart").asText())
                .containsExactly("2012-01-23");

        assertThat(json(inCase(id).delete("/actuals?from=2012-01-02&to=2012-01-23&terminal=Varna"))
                        .get("rows")
                        .asInt())
                .isEqualTo(4);
        assertThat(varna(forecast(id), 30).get("mean").asDouble()).isEqualTo(VARNA);
    }

    @Test
    void tableWithABadRowIsRefusedWhole() {
        String id = smallCase();
        Response refusal = post(id, weeks(2, 100) + "2012-01-16,Varma,1,1\n");
        assertThat(refusal.statusCode()).isEqualTo(400);
        assertThat(refusal.asString()).contains("did you mean");
        assertThat(json(inCase(id).get("/actuals")).get("items")).isEmpty();
    }

    @Test
    void horizonExtendsOnceTheLastPeriodBegins() {
        String id = smallCase();
        inCase(id)
                .contentType("application/json")
                .body("{\"date\": \"2012-10-01\"}")
                .put("/clock")
                .then()
                .statusCode(200);
        assertThat(awaitJson(
                                id,
                                "/forecast",
                                forecast -> forecast.at("/series/0/points").size() > 52)
                        .at("/series/0/points"))
                .hasSize(104);
    }

    private static String smallCase() {
        return newCase("forecast", SampleCases.small(INSTALLATION, "time_limit_seconds=0.1", "periods=half-year"));
    }

    private static String weeks(int count, double importTeu) {
        return IntStream.range(0, count)
                .mapToObj(week -> SEASON.plusWeeks(week) + ",Varna," + importTeu + ",210\n")
                .collect(Collectors.joining("", HEADER, ""));
    }

    private static Response post(String id, String csv) {
        return inCase(id).contentType("text/csv").body(csv).post("/actuals");
    }

    private static JsonNode forecast(String id) {
        return json(inCase(id).get("/forecast"));
    }

    private static JsonNode varna(JsonNode forecast, int week) {
        return forecast.get("series")
                .valueStream()
                .filter(series -> series.get("name").asText().equals("Varna import"))
                .findFirst()
                .orElseThrow()
                .get("points")
                .get(week);
    }
}
