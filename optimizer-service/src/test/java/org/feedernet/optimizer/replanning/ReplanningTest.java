package org.feedernet.optimizer.replanning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.feedernet.optimizer.Feed.START;
import static org.feedernet.testing.Events.eventually;
import static org.feedernet.testing.Requests.json;

import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.junit.TestProfile;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.feedernet.messaging.events.CaseDeleted;
import org.feedernet.messaging.events.NetworkDesigned;
import org.feedernet.messaging.events.NetworkDesigned.Outcome;
import org.feedernet.messaging.events.PlanningFailed;
import org.feedernet.messaging.events.PlanningStateChanged;
import org.feedernet.messaging.events.WeeklyDemandPublished;
import org.feedernet.messaging.jobs.Jobs;
import org.feedernet.model.fleet.CharterCommitment;
import org.feedernet.model.fleet.CharterDecision;
import org.feedernet.model.plan.Plan;
import org.feedernet.optimizer.Feed;
import org.feedernet.testing.CaseRows;
import org.feedernet.testing.Events;
import org.feedernet.testing.OnPostgres;
import org.junit.jupiter.api.Test;

@QuarkusTest
@TestProfile(OnPostgres.class)
class ReplanningTest {
    @Inject
    Events events;

    @Inject
    CaseRows rows;

    @Inject
    Jobs jobs;

    @Test
    void aForecastIsAnsweredOnceAndItsOwnVersionIsNoNewInput() {
        Feed feed = new Feed(events);

        Plan plan = feed.inForce(500, 500, 900, 500);
        feed.forecast(1, 0, 500, 500, 900, 500);

        idle(feed);
        assertThat(plan.periods()).hasSize(4);
        assertThat(events.published(NetworkDesigned.class, feed.id)).hasSize(1);
    }

    @Test
    void aDeclinedCharterIsPlannedAroundUnderAShortestCharter() {
        Feed feed = new Feed(events, "min_charter_days", "180");
        CharterDecision first =
                feed.inForce(500, 500, 500, 500).charterDecisions().get(0);
        CharterCommitment declined = new CharterCommitment(first.shipType(), START, first.untilDate(), 0, 0, 0, null);

        events.deliver(
                new PlanningStateChanged(feed.id, Feed.state(2, START.plusDays(3), List.of(declined), 0, false)));

        NetworkDesigned answer = feed.answerTo(2);
        assertThat(answer.outcome()).isEqualTo(Outcome.PROPOSED);
        assertThat(answer.plan().periods())
                .allMatch(period ->
                        period.design().fleetOf(first.shipType()).orElseThrow().charteredIn() == 0);
    }

    @Test
    void aCaseWithoutAPlanIsToldWhy() {
        Feed feed = new Feed(events);

        feed.forecast(1, 0, 500, 90_000, 500, 500);

        assertThat(feed.answerTo(1).explanation().reason())
                .startsWith("No plan could be made")
                .contains("2012-04-02");
    }

    @Test
    void aReplanThatIsGivenUpShowsInTheStatus() {
        Feed feed = new Feed(events);

        // No forecast service sends this; the replan fails on it every time.
        events.deliver(new WeeklyDemandPublished(feed.id, 1, 1, "Broken", Instant.now(), null));

        assertThat(events.await(PlanningFailed.class, feed.id, failure -> true).reason())
                .startsWith("No plan could be made: ");
    }

    @Test
    void anArchivedCaseIsNotPlannedAndTakesNoWhatIf() {
        Feed feed = new Feed(events);
        events.deliver(new PlanningStateChanged(feed.id, Feed.state(2, START, List.of(), 0, true)));

        feed.forecast(1, 0, 500, 500, 500, 500);

        idle(feed);
        assertThat(events.published(NetworkDesigned.class, feed.id)).isEmpty();
        assertThat(feed.post("/what-ifs", Map.of()).statusCode()).isEqualTo(409);
        events.deliver(new PlanningStateChanged(feed.id, Feed.state(3, START, List.of(), 0, false)));
        assertThat(feed.answerTo(3).outcome()).isEqualTo(Outcome.PROPOSED);
    }

    @Test
    void aDeletedCaseLeavesNothingAndLateEventsDoNotBringItBack() {
        Feed feed = new Feed(events);
        feed.inForce(500, 500, 500, 500);
        json(feed.post("/what-ifs", Map.of("periodStart", START)));
        json(feed.post("/studies", Map.of("vary", Map.of("periods", List.of("annual", "half-year")))));

        events.deliver(new CaseDeleted(feed.id, 0, "admin"));
        feed.revise(0);
        feed.forecast(2, 0, 500, 500, 500, 500);

        assertThat(rows.tablesWith(feed.id)).isEmpty();
    }

    @Test
    void aNewCaseOfTheSameIdSurvivesTheOldOnesLateDeletion() {
        Feed feed = new Feed(events);
        feed.inForce(500, 500, 500, 500);

        feed.forecast(1, 1, 900, 900, 900, 900);
        events.deliver(new CaseDeleted(feed.id, 0, "admin"));
        feed.revise(1);

        assertThat(events.await(
                                NetworkDesigned.class,
                                feed.id,
                                answer -> answer.provenance().generation() == 1)
                        .provenance()
                        .baseVersion())
                .isZero();
    }

    private void idle(Feed feed) {
        eventually().until(() -> !jobs.isPending(Replanning.KIND, feed.id));
    }
}
