package org.feedernet.system.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.feedernet.system.TheSystem.INSTALLATION;
import static org.feedernet.system.TheSystem.awaitJson;
import static org.feedernet.system.TheSystem.inCase;
import static org.feedernet.system.TheSystem.json;
import static org.feedernet.system.TheSystem.newCase;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.feedernet.stack.SampleCases;
import org.feedernet.system.TheSystem;

/** The steps of a planner's day, for the tests of this package. */
final class Planning {
    static final LocalDate START = LocalDate.of(2012, 1, 2);
    static final String HEADER = "week_start,terminal,import_teu,export_teu\n";

    private Planning() {}

    static String smallCase(String prefix, String... settings) {
        return newCase(prefix, SampleCases.small(INSTALLATION, settings));
    }

    /** A season for the small case's terminals, each with this many TEU in and half as many out. */
    static String season(IntToDoubleFunction teuByWeek) {
        return IntStream.range(0, 52)
                .boxed()
                .flatMap(week -> SampleCases.SMALL_TERMINALS.stream()
                        .map(terminal -> START.plusWeeks(week) + "," + terminal + "," + teuByWeek.applyAsDouble(week)
                                + "," + teuByWeek.applyAsDouble(week) / 2 + "\n"))
                .collect(Collectors.joining("", HEADER, ""));
    }

    static List<String> publishedWeeks() throws IOException {
        return Files.readAllLines(TheSystem.ROOT.resolve("examples/published/black-sea-weekly-2012.csv")).stream()
                .skip(1)
                .toList();
    }

    /** Rows of a weekly table, each times a factor. */
    static String scaled(List<String> rows, Function<String, Double> factorByRow) {
        return rows.stream()
                .map(row -> {
                    String[] cells = row.split(",");
                    double factor = factorByRow.apply(row);
                    return String.format(
                            Locale.ROOT,
                            "%s,%s,%.2f,%.2f%n",
                            cells[0],
                            cells[1],
                            factor * Double.parseDouble(cells[2]),
                            factor * Double.parseDouble(cells[3]));
                })
                .collect(Collectors.joining("", HEADER, ""));
    }

    /** Overrides the forecast, and returns the status once the optimizer has answered it. */
    static JsonNode override(String id, String table) {
        return answered(
                id, () -> json(inCase(id).contentType("text/csv").body(table).put("/forecast")));
    }

    /** Makes a change that leads to a new forecast, and returns the status once that is answered. */
    static JsonNode answered(String id, Runnable change) {
        long before = awaitJson(id, "/forecast", forecast -> true)
                .get("forecastNumber")
                .asLong();
        change.run();
        awaitJson(id, "/forecast", forecast -> forecast.get("forecastNumber").asLong() > before);
        return settled(id);
    }

    /** The status, once the newest forecast, revision and planning date are answered. */
    static JsonNode settled(String id) {
        return awaitJson(id, "/status", status -> {
            JsonNode answer = status.get("lastAnswer");
            return answer.path("caseRevision").equals(status.get("revision"))
                    && answer.path("planningDate").equals(status.get("planningDate"))
                    && answer.get("forecastNumber").asLong()
                            == get(id, "/forecast").get("forecastNumber").asLong();
        });
    }

    static void moveClock(String id, LocalDate date) {
        json(inCase(id)
                .contentType("application/json")
                .body("{\"date\": \"" + date + "\"}")
                .put("/clock"));
    }

    static JsonNode get(String id, String path) {
        return json(inCase(id).get(path));
    }

    static List<JsonNode> decisions(String id, String status) {
        return list(json(inCase(id)
                        .queryParam("status", status)
                        .queryParam("limit", 1000)
                        .get("/charter-decisions"))
                .get("items"));
    }

    static List<JsonNode> list(JsonNode array) {
        return StreamSupport.stream(array.spliterator(), false).toList();
    }

    /** Holds the issued decisions that have taken effect by a date against the fleet of a period. */
    static void assertChartersMatch(List<JsonNode> issued, JsonNode period, LocalDate date) {
        for (JsonNode use : period.at("/design/fleet")) {
            String type = use.get("shipType").asText();
            int sailing = list(period.at("/design/services")).stream()
                    .filter(service -> service.get("shipType").asText().equals(type))
                    .mapToInt(service -> service.get("ships").asInt())
                    .sum();
            int net = issued.stream()
                    .filter(decision -> decision.get("shipType").asText().equals(type)
                            && !LocalDate.parse(decision.get("effectiveDate").asText())
                                    .isAfter(date))
                    .mapToInt(decision -> decision.get("ships").asInt()
                            * (Set.of("CHARTER_IN", "TAKE_BACK")
                                            .contains(decision.get("action").asText())
                                    ? 1
                                    : -1))
                    .sum();
            assertThat(use.get("owned").asInt() + net)
                    .as("%s on %s", type, date)
                    .isEqualTo(sailing);
        }
    }
}
