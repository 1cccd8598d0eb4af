package org.feedernet.optimizer.replanning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.feedernet.testing.Requests.json;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.junit.TestProfile;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.feedernet.messaging.events.NetworkDesigned;
import org.feedernet.messaging.events.PlanningStateChanged;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.CurrentService;
import org.feedernet.model.design.Service;
import org.feedernet.model.plan.Period;
import org.feedernet.model.plan.Plan;
import org.feedernet.optimizer.Feed;
import org.feedernet.testing.Events;
import org.feedernet.testing.OnPostgres;
import org.junit.jupiter.api.Test;

/** A line that sails three shuttles today, each with a third of a shipload. */
@QuarkusTest
@TestProfile(OnPostgres.class)
class SteadyReplanningTest {
    private static final Case SHUTTLES = Feed.BLACK_SEA.toBuilder()
            .currentServices(Stream.of("Izmir", "Thessaloniki", "Varna")
                    .map(call -> new CurrentService(call + " Express", "Feeder 1200", List.of(call), null))
                    .toList())
            .build();

    @Inject
    Events events;

    private Feed line() {
        Feed feed = new Feed(events, SHUTTLES, "overflow_usd_per_teu", "900", "approval", "manual");
        feed.forecast(1, 0, 350, 350, 350, 350);
        return feed;
    }

    @Test
    void theFirstAnswerCostsTodaysServicesAndSaysWhatItSavesAgainstThem() {
        NetworkDesigned answer = line().answerTo(1);

        assertThat(answer.asToday().periods())
                .allSatisfy(period -> assertThat(period.design().services())
                        .extracting(Service::name)
                        .containsExactly("Izmir Express", "Thessaloniki Express", "Varna Express"));
        assertThat(answer.explanation().savingUsd())
                .isPositive()
                .isCloseTo(answer.asToday().totalCostUsd() - answer.plan().totalCostUsd(), within(1.0));
    }

    @Test
    void aProposalThatWaitsIsRepeatedUntilItsNoticeRunsOut() {
        Feed feed = line();
        Plan first = feed.answerTo(1).plan();

        feed.forecast(2, 0, 355, 350, 345, 350);
        assertThat(events.await(
                                NetworkDesigned.class,
                                feed.id,
                                answer -> answer.provenance().forecastNumber() == 2)
                        .plan())
                .isEqualTo(first);

        LocalDate late = first.proposal().decideBy().plusDays(1);
        events.deliver(new PlanningStateChanged(feed.id, Feed.state(2, late, List.of(), 0, false)));
        assertThat(feed.answerTo(2).plan().proposal().decideBy()).isAfter(late);
    }

    @Test
    void anEvaluationOfTodaysServicesGivesTheirOwnCost() {
        Feed feed = line();
        Period period = feed.answerTo(1).asToday().periods().get(0);

        JsonNode evaluation = json(feed.post(
                "/evaluations",
                Map.of(
                        "periodStart",
                        period.start(),
                        "services",
                        period.design().rotations())));

        assertThat(evaluation.at("/design/totalCostUsd").asDouble())
                .isCloseTo(period.design().totalCostUsd(), within(0.01));
    }
}
