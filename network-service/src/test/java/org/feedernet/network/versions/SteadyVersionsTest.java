package org.feedernet.network.versions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.feedernet.testing.Requests.json;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.junit.TestProfile;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.feedernet.messaging.events.ActualsPosted;
import org.feedernet.messaging.events.NetworkDesigned;
import org.feedernet.messaging.events.NetworkDesigned.Outcome;
import org.feedernet.model.costing.Evaluator;
import org.feedernet.model.demand.Cargo;
import org.feedernet.model.demand.Demand;
import org.feedernet.model.demand.WeeklyVolume;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.fleet.CharterSchedule;
import org.feedernet.model.plan.Change;
import org.feedernet.model.plan.Performance;
import org.feedernet.model.plan.Period;
import org.feedernet.model.plan.Plan;
import org.feedernet.model.plan.Proposal;
import org.feedernet.model.plan.WeekCost;
import org.feedernet.network.Desk;
import org.feedernet.testing.Events;
import org.feedernet.testing.OnPostgres;
import org.junit.jupiter.api.Test;

/** A case with an overflow price: today's services, the notice of a proposal, and the scorecard. */
@QuarkusTest
@TestProfile(OnPostgres.class)
class SteadyVersionsTest {
    private static final LocalDate START = Desk.START;
    private static final String[] STEADY = {"approval", "manual", "overflow_usd_per_teu", "400"};
    private static final Demand PLANNED = new Demand(Map.of("Izmir", new Cargo(1000, 500)));

    @Inject
    Events events;

    @Test
    void todaysServicesAreInForceAsVersionZeroUntilTheFirstIsApproved() {
        Desk desk = new Desk(events, STEADY);
        propose(desk, 2, START.plusWeeks(1));

        assertThat(desk.get("/network").get("number").asInt()).isZero();
        assertThat(desk.get("/status").get("startsFromCurrentServices").asBoolean())
                .isTrue();
        assertThat(desk.get("/versions").get("items")).hasSize(1);
        assertThat(desk.get("/versions/1/diff").at("/periods/0/removed")).hasSize(1);
        assertThat(desk.ledger()).isEmpty();

        json(desk.post("/versions/1/approve"));

        assertThat(desk.get("/network").get("number").asInt()).isEqualTo(1);
        assertThat(desk.get("/versions/0").get("status").asText()).isEqualTo("SUPERSEDED");
    }

    @Test
    void aRevisionWithoutCurrentServicesEndsVersionZero() {
        Desk desk = new Desk(events, STEADY);
        propose(desk, 2, START.plusWeeks(1));
        json(desk.store("approval", "manual"));
        desk.propose(1, 1, 1, 1);

        assertThat(desk.request().get("/network").statusCode()).isEqualTo(404);
    }

    @Test
    void aProposalCannotBeApprovedOnceItsChangesLieInsideTheNotice() {
        Desk desk = new Desk(events, STEADY);
        propose(desk, 2, START.plusWeeks(1));
        json(desk.moveClock(START.plusDays(8)));

        Response refusal = desk.post("/versions/1/approve");

        assertThat(refusal.statusCode()).isEqualTo(409);
        assertThat(refusal.asString()).contains("had to be decided by 2012-01-09");
    }

    @Test
    void rejectedChangesAreNotProposedAgainForAQuarter() {
        Desk desk = new Desk(events, STEADY);
        propose(desk, 2, START.plusWeeks(1));
        json(desk.post("/versions/1/reject"));

        json(desk.moveClock(START.plusWeeks(12)));
        propose(desk, 2, START.plusWeeks(13));
        assertThat(desk.get("/status").at("/lastAnswer/reason").asText())
                .isEqualTo("The best changes are still those of version 1, which was rejected.");

        json(desk.moveClock(START.plusWeeks(13)));
        propose(desk, 2, START.plusWeeks(14));
        assertThat(desk.get("/status").get("proposal").asInt()).isEqualTo(2);
    }

    @Test
    void eachWeekIsScoredWithItsOwnCargoAgainstTheVersionThatWasPlannedBeforeIt() {
        Desk desk = new Desk(events, STEADY);
        events.deliver(withToday(desk.answer(Outcome.KEPT, null, "Keep it.")));
        json(desk.moveClock(START.plusWeeks(1)));
        propose(desk, 2, START.plusWeeks(2));
        json(desk.post("/versions/1/approve"));
        events.deliver(new ActualsPosted(
                desk.id,
                0,
                1,
                List.of(
                        new WeeklyVolume(START.minusWeeks(1), "Izmir", 9000, 0),
                        new WeeklyVolume(START, "Izmir", 1000, 500),
                        new WeeklyVolume(START.plusWeeks(1), "Izmir", 1500, 500))));

        JsonNode card = desk.get("/scorecard");

        assertThat(card.get("weeks"))
                .extracting(week -> week.get("version").asInt())
                .containsExactly(0, 1);
        // The ship holds 1,200 TEU.
        assertThat(card.get("actualOverflowTeu").asDouble()).isCloseTo(300, within(0.01));
        assertThat(card.at("/weeks/1/actual/overflowUsd").asDouble()).isCloseTo(120_000, within(0.01));
        assertThat(card.get("plannedCostUsd").asDouble()).isEqualTo(2 * 90_000);
    }

    @Test
    void aCaseWithoutAnOverflowPriceIsToldWhatItIsMissing() {
        Desk desk = new Desk(events);

        assertThat(desk.get("/status").get("advice").asText()).contains("overflow_usd_per_teu");
        assertThat(desk.get("/scorecard").at("/notes/0").asText()).contains("overflow_usd_per_teu");
    }

    private void propose(Desk desk, int ships, LocalDate decideBy) {
        Change change = new Change(
                decideBy.plusWeeks(4), null, List.of("Add a ship"), "It pays.", 1, false, List.of("Aegean 1"));
        events.deliver(withToday(desk.answer(
                Outcome.PROPOSED,
                plan(ships, new Proposal(START, 52, 0, 0, 1, 0, decideBy, List.of(change))),
                "One change pays.")));
    }

    private static NetworkDesigned withToday(NetworkDesigned answer) {
        return new NetworkDesigned(
                answer.caseId(),
                answer.outcome(),
                answer.plan(),
                answer.explanation(),
                answer.provenance(),
                answer.causedAt(),
                0,
                plan(1, null));
    }

    private static Plan plan(int ships, Proposal proposal) {
        Design design = new Evaluator(DesignProblem.of(Desk.BLACK_SEA, PLANNED, 364))
                .evaluate(List.of(new Rotation(Desk.SHIP, List.of("Izmir"), ships, null)))
                .design();
        List<WeekCost> weeks = IntStream.range(0, 52)
                .mapToObj(week -> WeekCost.of(START.plusWeeks(week), 1500, 0, 50_000, 40_000, 0, 0))
                .toList();
        List<Period> periods = List.of(new Period(START, 52, design, PLANNED, Performance.NONE, null, weeks));
        return new Plan(
                design.totalCostUsd(), periods, CharterSchedule.of(periods, 0), List.of(), List.of(), null, proposal);
    }
}
