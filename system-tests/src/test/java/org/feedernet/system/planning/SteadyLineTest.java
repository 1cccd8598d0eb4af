package org.feedernet.system.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.feedernet.system.TheSystem.awaitJson;
import static org.feedernet.system.TheSystem.example;
import static org.feedernet.system.TheSystem.inCase;
import static org.feedernet.system.TheSystem.json;
import static org.feedernet.system.TheSystem.newCase;
import static org.feedernet.system.planning.Planning.get;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.RestAssured;
import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import org.feedernet.stack.Part;
import org.feedernet.system.TheSystem;
import org.junit.jupiter.api.Test;

/** The North Europe example, as the tour leads through it. */
class SteadyLineTest {
    @Test
    void todaysLoopsGetAProposalThatOneMoreWeekLeavesAloneAndThatWeekIsScored() throws IOException {
        String id = newCase("steady", example("north-europe", "time_limit_seconds=3"));
        awaitJson(id, "/status", status -> status.get("proposal").asInt() == 1);
        JsonNode today = get(id, "/network");
        JsonNode proposal = get(id, "/versions/1");

        assertThat(today.at("/periods/0/design/services"))
                .hasSize(7)
                .anyMatch(service -> service.get("name").asText().equals("Bothnia"));
        // A saving is costed a few weeks at a time, and a period with one speed and one way for all its weeks.
        assertThat(proposal.get("savingUsd").asDouble())
                .isPositive()
                .isCloseTo(
                        today.get("totalCostUsd").asDouble()
                                - proposal.get("totalCostUsd").asDouble(),
                        within(0.0005 * today.get("totalCostUsd").asDouble()));

        byte[] week = Files.readAllBytes(TheSystem.ROOT.resolve("examples/north-europe-one-more-week.csv"));
        Planning.moveClock(id, LocalDate.of(2026, 12, 21));
        JsonNode waiting = Planning.answered(
                id, () -> json(inCase(id).contentType("text/csv").body(week).post("/actuals")));
        assertThat(waiting.get("proposal").asInt()).isEqualTo(1);

        json(inCase(id).post("/versions/1/approve"));
        Planning.moveClock(id, LocalDate.of(2026, 12, 28));
        assertThat(Planning.settled(id).at("/lastAnswer/reason").asText()).contains("Keep the network. It should cost");

        JsonNode card = awaitJson(id, "/scorecard", found -> !found.get("weeks").isEmpty());
        assertThat(card.get("weeks")).hasSize(1);
        assertThat(card.get("actualCostUsd").asDouble())
                .isCloseTo(card.get("plannedCostUsd").asDouble(), withinPercentage(15));
        TheSystem.await()
                .untilAsserted(() -> assertThat(
                                RestAssured.get(TheSystem.stack().wiring().url(Part.NETWORK) + "/q/metrics")
                                        .asString())
                        .contains("feedernet_scorecard_cost_usd{case=\"" + id + "\",figure=\"actual\""));
    }
}
