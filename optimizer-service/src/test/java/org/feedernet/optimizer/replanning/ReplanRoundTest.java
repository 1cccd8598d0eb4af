package org.feedernet.optimizer.replanning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.feedernet.optimizer.Feed.START;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.feedernet.messaging.events.NetworkDesigned;
import org.feedernet.messaging.events.NetworkDesigned.Outcome;
import org.feedernet.messaging.events.NetworkInForce;
import org.feedernet.messaging.events.PlanningState;
import org.feedernet.messaging.events.Provenance;
import org.feedernet.messaging.events.WeeklyDemandPublished;
import org.feedernet.model.InfeasibleException;
import org.feedernet.model.cases.Case;
import org.feedernet.model.demand.DemandOutlook;
import org.feedernet.model.demand.WeeklyDemand;
import org.feedernet.model.fleet.CharterAction;
import org.feedernet.model.fleet.CharterCommitment;
import org.feedernet.model.fleet.CharterDecision;
import org.feedernet.model.plan.Explanation;
import org.feedernet.model.plan.Plan;
import org.feedernet.optimizer.Feed;
import org.feedernet.solver.SolveOptions;
import org.feedernet.solver.season.Replan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReplanRoundTest {
    private static final LocalDate APRIL = START.plusWeeks(13);

    @ParameterizedTest
    @CsvSource({"0, KEPT", "30, PROPOSED"})
    void aNetworkThatIsKeptIsProposedAgainOnlyIfItsNoticeDatesChange(String noticeDays, Outcome outcome) {
        CharterDecision redelivery = new CharterDecision(
                CharterAction.REDELIVER,
                "Feeder 1200",
                1,
                APRIL,
                null,
                APRIL,
                0,
                List.of(),
                List.of(),
                CharterDecision.Status.PLANNED);
        Plan plan = new Plan(0, List.of(), List.of(redelivery));
        Case revised = Feed.BLACK_SEA.withSettings(Map.of("charter_notice_days", noticeDays));
        ReplanRound round = new ReplanRound(
                revised,
                new PlanningState(2, 2, START, START, 52, List.of()),
                forecast(),
                new NetworkInForce("line", 1, plan, new Provenance(1, 1, 1, START, 0, 1, 1, 1, "auto")),
                null);

        NetworkDesigned answer = round.answer(
                SolveOptions.counted(1),
                request -> new Replan(plan, false, new Explanation("It still fits.", List.of(), 0.0), false),
                () -> 0);

        assertThat(answer.outcome()).isEqualTo(outcome);
    }

    @Test
    void aPlanThatFailsForWantOfShipsNamesTheDeclinedCharters() {
        List<CharterCommitment> replies = List.of(
                new CharterCommitment("Feeder 1200", START, APRIL, 0, 1, 0, null),
                new CharterCommitment("Panamax 4300", START, APRIL, 2, null, 0, null));
        ReplanRound round = new ReplanRound(
                Feed.BLACK_SEA, new PlanningState(2, 2, START, START, 52, replies), forecast(), null, null);

        NetworkDesigned answer = round.answer(
                SolveOptions.counted(1),
                request -> {
                    throw new InfeasibleException(List.of("There are too few ships."));
                },
                () -> 0);

        assertThat(answer.explanation().reason())
                .contains("too few ships. Declined charters limit the ships of Feeder 1200. Confirm");
    }

    private static WeeklyDemandPublished forecast() {
        return new WeeklyDemandPublished(
                "line",
                2,
                2,
                "The case was revised",
                Instant.EPOCH,
                DemandOutlook.certain(WeeklyDemand.of(START, List.of(Feed.BLACK_SEA.typicalDemand()))));
    }
}
