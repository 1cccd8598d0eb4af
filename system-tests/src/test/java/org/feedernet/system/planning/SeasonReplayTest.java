package org.feedernet.system.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.feedernet.system.TheSystem.awaitNetwork;
import static org.feedernet.system.TheSystem.example;
import static org.feedernet.system.TheSystem.inCase;
import static org.feedernet.system.TheSystem.json;
import static org.feedernet.system.TheSystem.newCase;
import static org.feedernet.system.planning.Planning.START;
import static org.feedernet.system.planning.Planning.answered;
import static org.feedernet.system.planning.Planning.assertChartersMatch;
import static org.feedernet.system.planning.Planning.decisions;
import static org.feedernet.system.planning.Planning.get;
import static org.feedernet.system.planning.Planning.list;
import static org.feedernet.system.planning.Planning.moveClock;
import static org.feedernet.system.planning.Planning.override;
import static org.feedernet.system.planning.Planning.publishedWeeks;
import static org.feedernet.system.planning.Planning.scaled;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SeasonReplayTest {
    @Test
    void chartersMatchTheShipsDeployedThroughAWholeSeason() throws IOException {
        Map<String, String> tables = example("black-sea", "time_limit_seconds=1");
        tables.put(
                "ships.csv", example("synthetic/owned-fleet").get("ships.csv").replaceAll("(?m),\\d+$", ","));
        String id = newCase("replay", tables);
        awaitNetwork(id);
        List<String> rows = publishedWeeks();
        List<JsonNode> issuedBefore = List.of();

        for (int week = 0; week < 52; week++) {
            String start = START.plusWeeks(week).toString();
            LocalDate today = START.plusWeeks(week + 1L);
            Runnable report = () -> json(inCase(id)
                    .contentType("text/csv")
                    .body(scaled(
                            rows.stream().filter(row -> row.startsWith(start)).toList(), row -> 1.0))
                    .post("/actuals"));
            moveClock(id, today);
            // Most weeks arrive while the one before is still being planned for; twice a period, the system catches up.
            if (week % 13 != 5 && week % 13 != 12) {
                report.run();
                continue;
            }
            answered(id, report);
            JsonNode period = list(get(id, "/network").get("periods")).stream()
                    .filter(each -> !LocalDate.parse(each.get("start").asText()).isAfter(today))
                    .reduce((earlier, later) -> later)
                    .orElseThrow();
            List<JsonNode> issued = decisions(id, "ISSUED");
            assertThat(today)
                    .isBefore(LocalDate.parse(period.get("start").asText())
                            .plusWeeks(period.get("weeks").asInt()));
            assertChartersMatch(issued, period, today);
            assertThat(issued).as("issued decisions stay as they are").containsAll(issuedBefore);
            issuedBefore = issued;
        }

        assertThat(issuedBefore)
                .extracting(decision -> List.of(
                        decision.get("version"),
                        decision.get("action"),
                        decision.get("shipType"),
                        decision.get("effectiveDate")))
                .doesNotHaveDuplicates();
        assertThat(get(id, "/status").get("horizonStart").asText()).isEqualTo("2012-12-31");
    }

    @Test
    void noiseOnUnchangedDemandMakesNoVersionWhileTheNetworkFits() throws IOException {
        String id = newCase("noise", example("black-sea", "time_limit_seconds=3"));
        List<String> rows = publishedWeeks();
        // Planned for the top of the noise, the network carries every draw.
        JsonNode version = override(id, scaled(rows, row -> 1.02)).get("versionInForce");
        Random random = new Random(7);

        for (int draw = 0; draw < 3; draw++) {
            JsonNode status = override(id, scaled(rows, row -> 0.98 + 0.04 * random.nextDouble()));

            assertThat(status.get("versionInForce"))
                    .as(status.at("/lastAnswer/reason").asText())
                    .isEqualTo(version);
        }
    }
}
