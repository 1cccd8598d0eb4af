package org.feedernet.system.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import org.feedernet.files.cases.Assumptions;
import org.feedernet.messaging.events.CharterDecisionAnswered.Response;
import org.feedernet.messaging.events.ScenarioPlanned;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.TypicalDemand;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.design.Service;
import org.feedernet.model.fleet.CharterAction;
import org.feedernet.model.fleet.CharterDecision;
import org.feedernet.model.plan.Amendment;
import org.feedernet.model.plan.Assumption;
import org.feedernet.model.plan.Change;
import org.feedernet.model.plan.Plan;
import org.feedernet.network.rules.CaseRules;
import org.feedernet.network.rules.PlanVersion;
import org.feedernet.network.rules.ReplyRules;
import org.feedernet.network.rules.ScenarioRules;
import org.feedernet.network.rules.VersionRules;
import org.feedernet.solver.season.DesignCache;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Scenarios on the tiny line, through the optimizer's and the network service's own rules. */
class ScenarioRulesTest {
    private static final LocalDate START = TinyLine.START;
    private static final List<Rotation> LARGE = List.of(Rotation.of("Large", List.of("A", "B")));
    private static final List<Amendment> LARGE_AT_ONCE = List.of(Amendment.of(START, null, LARGE));

    private final Services services = new Services(new DesignCache());

    @Test
    void servicesChangeOnlyOnceTheNoticeHasRun() {
        open(true, "2");
        ScenarioPlanned answer = services.scenario(List.of(), LARGE_AT_ONCE);

        // Two weeks of notice, and one to decide.
        assertThat(answer.assumed().plan().proposal().changes())
                .extracting(Change::from)
                .containsExactly(START.plusWeeks(3));
        assertThat(propose(answer)).isTrue();
        assertThat(services.book().proposal().orElseThrow().provenance().proposedBy())
                .isEqualTo("Ann");
        assertThat(services.apply(book -> VersionRules.approved(book, 2, "Ann")))
                .isTrue();
        assertThat(services.book().planAsBooked().orElseThrow().charterDecisions())
                .filteredOn(decision -> decision.action() == CharterAction.CHARTER_IN
                        && decision.shipType().equals("Large"))
                .extracting(CharterDecision::effectiveDate)
                .containsExactly(START.plusWeeks(3));
    }

    @Test
    void theVersionIsCostedInTheCaseAsItIsWhateverTheScenarioAssumes() {
        open(true, "0");
        Plan plain = services.scenario(List.of(), LARGE_AT_ONCE).assumed().plan();
        ScenarioPlanned dear =
                services.scenario(List.of(new Assumption("ships", "Large", "port_call_usd", "11000")), LARGE_AT_ONCE);

        // 1,000 USD more for each of three calls in eight weeks.
        assertThat(dear.assumed().plan().totalCostUsd() - plain.totalCostUsd()).isCloseTo(24_000, within(1.0));
        assertThat(dear.offer().plan().totalCostUsd()).isCloseTo(plain.totalCostUsd(), within(0.01));
    }

    @Test
    void demandRisesOnlyWhereItIsAssumedTo() {
        open(true, "0");
        Plan plan = services.scenario(List.of(new Assumption("demand", "A", "percent", "50")), null)
                .assumed()
                .plan();

        assertThat(plan.periods().get(0).demand().at("A").importTeu()).isCloseTo(450, within(1e-6));
        assertThat(plan.periods().get(0).demand().at("B").importTeu()).isCloseTo(300, within(1e-6));
    }

    @Test
    void aPlannersProposalOutlastsNewDemandAndTheOptimizerAnswersAgainOnceItIsRejected() {
        open(true, "2");
        propose(services.scenario(List.of(), LARGE_AT_ONCE));
        Arrays.fill(services.levels, 310);
        services.forecast();
        settle();
        assertThat(services.book().proposal().map(PlanVersion::number)).contains(2);

        services.apply(book -> VersionRules.rejected(book, 2, "Bo"));
        settle();
        assertThat(services.book().proposal().orElseThrow().provenance().proposedBy())
                .isNull();
    }

    @Test
    void aScenarioFromBeforeAReplyIsRefusedAndTheNextKeepsTheConfirmedShips() {
        open(false, "0");
        services.apply(book -> VersionRules.approved(book, 1, "Ann"));
        settle();
        ScenarioPlanned early = services.scenario(List.of(), LARGE_AT_ONCE);
        CharterDecision hired = services.book().ledger().numbered(1).decision();
        assertThat(hired.shipType()).isEqualTo("Small");
        services.apply(book -> ReplyRules.replied(book, 1, Response.CONFIRMED, "Ann"));
        settle();

        assertThat(propose(early)).isFalse();
        ScenarioPlanned again = services.scenario(List.of(), LARGE_AT_ONCE);
        assertThat(again.assumed().plan().periods())
                .allSatisfy(period -> assertThat(
                                period.design().fleetOf("Small").orElseThrow().charteredIn())
                        .isEqualTo(hired.ships()));
        assertThat(propose(again)).isTrue();
    }

    @Test
    void shipsThatCannotBeHadAreSaidSo() {
        open(true, "0");
        ScenarioPlanned answer =
                services.scenario(List.of(new Assumption("ships", "Large", "charter_limit", "0")), LARGE_AT_ONCE);

        assertThat(answer.assumed().plan()).isNull();
        assertThat(answer.assumed().explanation().reason()).contains("Large");
    }

    @Test
    void someChangesAreMadeAndTheRestAreLeft() {
        open(true, "0");
        Rotation smallA = Rotation.of("Small", List.of("A"));
        Rotation smallB = Rotation.of("Small", List.of("B"));
        Plan whole = services.scenario(
                        List.of(),
                        List.of(
                                Amendment.of(START.plusWeeks(2), null, List.of(smallA, smallB)),
                                Amendment.of(
                                        START.plusWeeks(4), null, List.of(smallA, Rotation.of("Large", List.of("B"))))))
                .assumed()
                .plan();
        assertThat(whole.proposal().changes()).hasSize(2);

        Plan first = services.scenario(List.of(), Amendment.choosing(whole, Set.of(1), false))
                .assumed()
                .plan();
        Plan both = services.scenario(List.of(), Amendment.choosing(whole, Set.of(1, 2), false))
                .assumed()
                .plan();

        assertThat(first.periodOn(START.plusWeeks(7)).orElseThrow().design().services())
                .extracting(Service::shipType)
                .containsExactly("Small", "Small");
        assertThat(first.proposal().savingUsd())
                .isCloseTo(whole.proposal().changes().get(0).savingUsd(), within(0.01));
        assertThat(both.totalCostUsd()).isCloseTo(whole.totalCostUsd(), within(0.01));
        assertThatThrownBy(() -> Amendment.choosing(whole, Set.of(2), false))
                .hasMessageContaining("change 2 builds on change 1");
    }

    @Test
    void aCaseWithoutAnOverflowPriceSailsTheChosenServicesIfTheyCarryItsCargo() {
        open(TinyLine.of(0, false, Map.of()));
        List<Amendment> later = List.of(Amendment.of(START.plusWeeks(4), null, LARGE));
        ScenarioPlanned answer = services.scenario(List.of(), later);

        assertThat(answer.assumed().plan().periods())
                .extracting(period -> period.design().services().get(0).shipType())
                .containsExactly("Small", "Small", "Large", "Large");
        assertThat(propose(answer)).isTrue();
        assertThat(services.scenario(List.of(new Assumption("demand", null, "percent", "400")), later)
                        .assumed()
                        .plan())
                .isNull();
    }

    @Test
    void theLedgersRulesHoldWhateverAPlannerProposes() {
        Map<String, LongAdder> seen = new ConcurrentHashMap<>();
        DesignCache designs = new DesignCache();
        for (int seed = 0; seed < Integer.getInteger("feedernet.scenarioSequences", 32); seed++) {
            Sequence sequence = new Sequence(seed, designs, seen);
            try {
                sequence.runWithScenarios();
            } catch (AssertionError | RuntimeException failure) {
                throw new AssertionError("seed " + seed + ": " + failure + "\n" + sequence.story(), failure);
            }
        }
        assertThat(seen).containsKeys("scenario", "scenario refused");
    }

    @ParameterizedTest
    @CsvSource({
        "ports, A, region, North, cannot change the table",
        "settings, , season_start, 2031-01-06, cannot change season_start",
        "demand, Hub, percent, 5, no demand of its own",
        "demand, A, percent, lots, percent from -100",
        "ships, Large, colour, red, has no column",
        "ships, Large, capacity_teu, -3, capacity",
        "terminals, C, handling_teu_per_hour, 50, name the row"
    })
    void aWrongAssumptionIsRefused(String table, String row, String column, String value, String message) {
        assertThatThrownBy(() -> Assumptions.applied(
                        TinyLine.of(0, true, Map.of()), List.of(new Assumption(table, row, column, value))))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    private void open(boolean sailing, String noticeWeeks) {
        open(TinyLine.of(
                0,
                sailing,
                Map.of("overflow_usd_per_teu", "400", "change_notice_weeks", noticeWeeks, "charter_notice_days", "0")));
    }

    private void open(Case line) {
        Case feederCase = line.toBuilder()
                .demand(List.of(new TypicalDemand("A", 300, 300)))
                .build();
        Arrays.fill(services.levels, 300);
        services.apply(book -> CaseRules.revised(book, feederCase, START, false));
        settle();
    }

    private void settle() {
        do {
            while (!services.inFlight.isEmpty()) {
                services.deliver(services.inFlight.remove(0));
            }
        } while (services.replan());
    }

    private boolean propose(ScenarioPlanned answer) {
        return services.apply(book -> ScenarioRules.proposed(
                book,
                answer.assumed().plan(),
                answer.assumed().explanation(),
                answer.provenance(),
                "Ann",
                Instant.EPOCH));
    }
}
