package org.feedernet.solver.season;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.feedernet.solver.season.SmallLine.OPTIONS;
import static org.feedernet.solver.season.SmallLine.START;
import static org.feedernet.solver.season.SmallLine.charteredIn;
import static org.feedernet.solver.season.SmallLine.levels;
import static org.feedernet.solver.season.SmallLine.plan;
import static org.feedernet.solver.season.SmallLine.ship;
import static org.feedernet.solver.season.SmallLine.withShips;

import java.util.List;
import java.util.Map;
import org.feedernet.model.InfeasibleException;
import org.feedernet.model.cases.Case;
import org.feedernet.model.demand.DemandOutlook;
import org.feedernet.model.fleet.CharterAction;
import org.feedernet.model.fleet.CharterCommitment;
import org.feedernet.model.fleet.CharterDecision;
import org.feedernet.model.fleet.FleetUse;
import org.feedernet.model.plan.Plan;
import org.junit.jupiter.api.Test;

/** With one type of 1,000 TEU, a level of 100 takes one ship, and a level of 700 four. */
class CharterTermsTest {
    private static final DemandOutlook EARLY_PEAK = levels(100, 100, 700, 700, 100, 100, 100, 100);

    private static Case line(int owned, String... settings) {
        Case line = withShips(SmallLine.of(settings), ship("Small", 1000, 3000, owned, null));
        return line.withSettings(Map.of("periods", "2+2+2+2"));
    }

    @Test
    void chartersFollowTheNeedFromPeriodToPeriod() {
        Plan plan = plan(line(0, "charter_notice_days", "10"), EARLY_PEAK);

        assertThat(charteredIn(plan)).containsExactly(1, 4, 1, 1);
        assertThat(plan.charterDecisions())
                .extracting(CharterDecision::action, CharterDecision::ships, CharterDecision::noticeDate)
                .containsExactly(
                        tuple(CharterAction.CHARTER_IN, 1, START.minusDays(10)),
                        tuple(CharterAction.CHARTER_IN, 3, START.plusDays(4)),
                        tuple(CharterAction.REDELIVER, 3, START.plusDays(18)));
    }

    @Test
    void aHiredShipIsKeptForTheShortestCharter() {
        assertThat(charteredIn(plan(line(0, "min_charter_days", "28"), EARLY_PEAK)))
                .containsExactly(1, 4, 4, 1);
    }

    @Test
    void anOwnedShipIsNotLetIfItIsWantedBackTooSoon() {
        Plan plan = plan(line(4, "min_charter_days", "28"), EARLY_PEAK);

        assertThat(plan.periods())
                .extracting(period -> period.design().fleet().get(0))
                .extracting(FleetUse::charteredOut, FleetUse::idle)
                .containsExactly(tuple(0, 3), tuple(0, 0), tuple(3, 0), tuple(3, 0));
    }

    @Test
    void aConfirmedCharterIsPaidForAndADeclinedOneNamesThePeriod() {
        CharterCommitment confirmed =
                new CharterCommitment("Small", START.plusWeeks(4), START.plusWeeks(6), 3, null, 0, null);
        CharterCommitment declined =
                new CharterCommitment("Small", START.plusWeeks(2), START.plusWeeks(4), 0, 1, 0, null);

        Plan plan = SeasonPlanner.plan(new PlanRequest(line(0), EARLY_PEAK, START, null, List.of(confirmed)), OPTIONS);

        assertThat(charteredIn(plan)).containsExactly(1, 4, 3, 1);
        assertThatThrownBy(() -> SeasonPlanner.plan(
                        new PlanRequest(line(0), EARLY_PEAK, START, null, List.of(declined)), OPTIONS))
                .isInstanceOf(InfeasibleException.class)
                .hasMessageContaining("period from 2030-01-21");
    }

    @Test
    void aHighChangeCostKeepsOneNetworkAllSeason() {
        Plan free = plan(line(0), EARLY_PEAK);
        Plan steady = plan(line(0, "change_cost_usd", "5000000"), EARLY_PEAK);

        assertThat(free.periods().get(0).design().services()).hasSize(1);
        assertThat(steady.periods())
                .allMatch(period -> period.design().services().size() == 4
                        && period.design().costs().changeUsd() == 0);
    }

    @Test
    void aLowChangeCostIsPaidForEachNewService() {
        Plan plan = plan(line(0, "change_cost_usd", "10"), EARLY_PEAK);

        assertThat(plan.periods())
                .extracting(period -> period.design().costs().changeUsd())
                .containsExactly(0.0, 40.0, 10.0, 0.0);
        assertThat(plan.totalCostUsd()).isCloseTo(plan(line(0), EARLY_PEAK).totalCostUsd() + 50, within(0.01));
    }

    @Test
    void aDeclinedShipIsNotHeldForTheShortestCharter() {
        Case line = SmallLine.of("min_charter_days", "28");
        DemandOutlook steady = levels(100, 100, 100, 100, 100, 100, 100, 100);
        Plan inForce = plan(line, steady);
        CharterCommitment declined = new CharterCommitment("Small", START, START.plusWeeks(8), 0, 0, 0, null);

        Replan replan =
                Replanner.replan(new PlanRequest(line, steady, START.plusDays(3), inForce, List.of(declined)), OPTIONS);

        assertThat(inForce.charterDecisions())
                .extracting(CharterDecision::shipType)
                .containsExactly("Small");
        assertThat(replan.needed()).isTrue();
        assertThat(replan.plan().periods())
                .flatExtracting(period -> period.design().rotations())
                .allMatch(rotation -> rotation.shipType().equals("Large"));
    }

    @Test
    void aFirstPlanMadeInMidPeriodHiresFromThatDayForTheShortestCharter() {
        Plan plan = SeasonPlanner.plan(
                new PlanRequest(
                        line(0, "min_charter_days", "28"),
                        levels(700, 700, 700, 700, 100, 100, 100, 100),
                        START.plusDays(6),
                        null,
                        List.of()),
                OPTIONS);

        assertThat(charteredIn(plan)).containsExactly(4, 4, 4, 1);
        assertThat(plan.charterDecisions().get(0).effectiveDate()).isEqualTo(START.plusDays(6));
    }

    @Test
    void aCharterNearTheHorizonsEndRunsPastIt() {
        Plan plan = plan(line(0, "min_charter_days", "28"), levels(100, 100, 100, 100, 100, 100, 700, 700));

        assertThat(plan.charterDecisions().get(1))
                .extracting(CharterDecision::untilDate, CharterDecision::costUsd)
                .containsExactly(START.plusWeeks(10), 3 * 28 * 5000.0);
    }
}
