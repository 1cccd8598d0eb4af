package org.feedernet.system.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.feedernet.system.TheSystem.awaitNetwork;
import static org.feedernet.system.TheSystem.example;
import static org.feedernet.system.TheSystem.inCase;
import static org.feedernet.system.TheSystem.json;
import static org.feedernet.system.TheSystem.newCase;
import static org.feedernet.system.TheSystem.restart;
import static org.feedernet.system.planning.Planning.HEADER;
import static org.feedernet.system.planning.Planning.answered;
import static org.feedernet.system.planning.Planning.assertChartersMatch;
import static org.feedernet.system.planning.Planning.decisions;
import static org.feedernet.system.planning.Planning.get;
import static org.feedernet.system.planning.Planning.list;
import static org.feedernet.system.planning.Planning.moveClock;
import static org.feedernet.system.planning.Planning.override;
import static org.feedernet.system.planning.Planning.publishedWeeks;
import static org.feedernet.system.planning.Planning.scaled;
import static org.feedernet.system.planning.Planning.settled;
import static org.feedernet.system.planning.Planning.smallCase;
import static org.hamcrest.Matchers.lessThan;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ReplanningLoopTest {
    @Test
    void newDemandBecomesANetworkWithChartersThatOutlastARestart() throws IOException {
        String id = newCase("loop", example("black-sea"));
        JsonNode first = awaitNetwork(id);
        assertThat(first.get("periods"))
                .extracting(period -> period.get("start").asText())
                .containsExactly("2012-01-02", "2012-04-02", "2012-07-02", "2012-10-01");

        override(id, HEADER + String.join("\n", publishedWeeks()));
        JsonNode published = get(id, "/network");
        assertThat(published.get("totalCostUsd").asDouble()).isCloseTo(315_533_954.60, within(0.01));
        assertThat(published.get("status").asText()).isEqualTo("IN_FORCE");
        assertThat(get(id, "/versions/1").get("status").asText()).isEqualTo("SUPERSEDED");

        LocalDate april = LocalDate.of(2012, 4, 2);
        List<JsonNode> january = decisions(id, "ISSUED");
        moveClock(id, april);
        moveClock(id, april);
        settled(id);
        List<JsonNode> issued = decisions(id, "ISSUED");
        assertThat(issued)
                .containsAll(january)
                .filteredOn(decision -> !january.contains(decision))
                .isNotEmpty()
                .allMatch(decision -> decision.get("effectiveDate").asText().equals("2012-04-02"))
                .extracting(decision -> decision.get("shipType"))
                .doesNotHaveDuplicates();
        assertChartersMatch(issued, published.at("/periods/1"), april);
        assertThat(get(id, "/network")).isEqualTo(published);

        answered(id, () -> inCase(id).delete("/forecast").then().statusCode(lessThan(300)));
        JsonNode before = get(id, "/network");
        String actuals = thirtyPercentAbove(get(id, "/forecast"), april);
        answered(id, () -> json(inCase(id).contentType("text/csv").body(actuals).post("/actuals")));
        JsonNode grown = get(id, "/network");
        assertThat(grown.get("number").asInt())
                .isGreaterThan(before.get("number").asInt());
        assertThat(slots(grown.at("/periods/2"))).isGreaterThan(slots(before.at("/periods/2")));
        assertThat(grown.at("/periods/0")).as("the period that has ended").isEqualTo(published.at("/periods/0"));

        List<String> paths = List.of("/network", "/versions", "/charter-decisions", "/clock", "/forecast");
        List<JsonNode> stored = paths.stream().map(path -> get(id, path)).toList();
        restart();
        // Once another case has been through the whole loop, anything that the restart set off would show.
        awaitNetwork(smallCase("after-restart"));
        assertThat(paths.stream().map(path -> get(id, path)).toList()).isEqualTo(stored);
    }

    /** The six weeks before a date, as the forecast has them, with 30% more. */
    private static String thirtyPercentAbove(JsonNode forecast, LocalDate until) {
        Map<String, double[]> rows = new LinkedHashMap<>();
        for (JsonNode series : forecast.get("series")) {
            String[] name = series.get("name").asText().split(" (?=import$|export$)");
            for (JsonNode point : series.get("points")) {
                LocalDate week = LocalDate.parse(point.get("date").asText());
                if (name.length == 2
                        && !name[0].equalsIgnoreCase("total")
                        && week.isBefore(until)
                        && !week.isBefore(until.minusWeeks(6))) {
                    rows.computeIfAbsent(week + "," + name[0], key -> new double[2])[name[1].equals("import") ? 0 : 1] =
                            point.get("mean").asDouble();
                }
            }
        }
        assertThat(rows).hasSize(6 * 36);
        return scaled(
                rows.entrySet().stream()
                        .map(row -> row.getKey() + "," + row.getValue()[0] + "," + row.getValue()[1])
                        .toList(),
                row -> 1.3);
    }

    private static double slots(JsonNode period) {
        return list(period.at("/design/services")).stream()
                .mapToDouble(service -> service.get("capacityTeu").asDouble())
                .sum();
    }
}
