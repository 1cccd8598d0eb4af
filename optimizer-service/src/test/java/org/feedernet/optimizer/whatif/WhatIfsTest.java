package org.feedernet.optimizer.whatif;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.feedernet.optimizer.Feed.START;
import static org.feedernet.testing.Requests.json;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.junit.TestProfile;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feedernet.model.plan.Period;
import org.feedernet.optimizer.Feed;
import org.feedernet.testing.CaseRows;
import org.feedernet.testing.Events;
import org.feedernet.testing.OnPostgres;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
@TestProfile(OnPostgres.class)
class WhatIfsTest {
    @Inject
    Events events;

    /** The Black Sea's own demand with split cargo has no proof, so the search takes all its time. */
    private static final Map<String, Object> AN_HOUR =
            Map.of("timeLimitSeconds", 3600, "settings", Map.of("split_cargo", "allowed"));

    @Inject
    WhatIfs whatIfs;

    @Inject
    CaseRows rows;

    @ParameterizedTest
    @CsvSource({"min_charter_days, 180", "change_cost_usd, 50000"})
    void aPeriodIsCostedAndSearchedUnderTheTermsThatItWasPlannedUnder(String setting, String value) {
        Feed feed = new Feed(events, setting, value);

        for (Period period : feed.inForce(500, 2400, 300, 1100).periods()) {
            double plannedUsd = period.design().totalCostUsd();
            JsonNode evaluation = json(feed.post(
                    "/evaluations",
                    Map.of(
                            "periodStart",
                            period.start(),
                            "services",
                            period.design().rotations())));
            JsonNode whatIf = feed.ended("/what-ifs/"
                    + json(feed.post("/what-ifs", Map.of("periodStart", period.start())))
                            .get("number"));

            assertThat(evaluation.at("/design/totalCostUsd").asDouble()).isCloseTo(plannedUsd, within(0.01));
            if (period.design().optimal()) {
                assertThat(whatIf.at("/design/totalCostUsd").asDouble()).isCloseTo(plannedUsd, within(0.01));
                assertThat(period.design().notes())
                        .anyMatch(note -> note.contains("the season as a whole is not proved"));
            }
        }
    }

    @Test
    void oneCasesLongWhatIfsHoldUpNoOtherCaseAndCanBeCancelled() {
        Feed greedy = new Feed(events);
        Feed other = new Feed(events);
        other.inForce(500, 500, 500, 500);
        IntStream.range(0, 4).forEach(i -> json(greedy.post("/what-ifs", AN_HOUR)));
        json(greedy.post("/what-ifs", Map.of("timeLimitSeconds", 0.5)));

        json(other.post("/what-ifs", Map.of("periodStart", START)));

        assertThat(other.ended("/what-ifs/1").get("status").asText()).isEqualTo("DONE");
        assertThat(Stream.of(3, 1, 2, 4)
                        .map(number -> json(greedy.request().post("/what-ifs/" + number + "/cancel"))
                                .get("status")
                                .asText()))
                .containsOnly("CANCELLED");
        assertThat(greedy.ended("/what-ifs/5").get("status").asText()).isEqualTo("DONE");
        assertThat(json(greedy.request().post("/what-ifs/5/cancel"))
                        .get("status")
                        .asText())
                .isEqualTo("DONE");
        assertThat(rows.tablesWith(greedy.id)).doesNotContain("snapshots");
    }

    @Test
    void aDroppedWhatIfsNumberIsNotGivenAgain() {
        Feed feed = new Feed(events);
        feed.inForce(500, 500, 500, 500);
        json(feed.post("/what-ifs", Map.of("periodStart", START)));
        feed.ended("/what-ifs/1");

        whatIfs.dropOlderThan(Duration.ofDays(1));
        assertThat(feed.request().get("/what-ifs/1").statusCode()).isEqualTo(200);
        whatIfs.dropOlderThan(Duration.ZERO);

        assertThat(feed.request().get("/what-ifs/1").statusCode()).isEqualTo(404);
        assertThat(json(feed.post("/what-ifs", Map.of("periodStart", START)))
                        .get("number")
                        .asInt())
                .isEqualTo(2);
    }

    @Test
    void aQuestionWithoutAnAnswerSaysWhy() {
        Feed feed = new Feed(events);

        json(feed.post("/what-ifs", Map.of("settings", Map.of("demand_factor", "50"))));

        assertThat(feed.ended("/what-ifs/1").get("error").asText()).contains("TEU");
        assertThat(feed.post("/what-ifs", Map.of("periodStart", START)).asString())
                .contains("no period on 2012-01-02");
    }
}
