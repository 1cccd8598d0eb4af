package org.feedernet.solver.season;

import static org.assertj.core.api.Assertions.assertThat;
import static org.feedernet.solver.season.SmallLine.OPTIONS;
import static org.feedernet.solver.season.SmallLine.levels;
import static org.feedernet.solver.season.SmallLine.ship;
import static org.feedernet.solver.season.SmallLine.week;

import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.demand.Demand;
import org.feedernet.model.demand.DemandOutlook;
import org.feedernet.model.plan.Period;
import org.feedernet.model.settings.DemandRule;
import org.feedernet.model.settings.FleetRule;
import org.junit.jupiter.api.Test;

/** The worked examples of Polat (2013), chapter 7. */
class RulesOfThumbTest {
    private static final List<Demand> WEEKS = List.of(
            week(40, 30, 35, 31, 34, 45, 21, 12), week(47, 32, 31, 30, 28, 42, 20, 16),
            week(40, 24, 28, 25, 30, 50, 12, 8), week(34, 20, 24, 15, 25, 40, 14, 10));

    @Test
    void terminalRulesTakeEachTerminalsOwnWeek() {
        assertThat(DesignDemand.of(DemandRule.TERMINAL_PEAK, WEEKS)).isEqualTo(week(47, 32, 35, 31, 30, 50, 21, 12));
        assertThat(DesignDemand.of(DemandRule.TERMINAL_LOW, WEEKS)).isEqualTo(week(34, 20, 24, 15, 25, 40, 12, 8));
    }

    @Test
    void weekRulesTakeOneWeekForAllTerminals() {
        assertThat(DesignDemand.of(DemandRule.PEAK_WEEK, WEEKS)).isEqualTo(WEEKS.get(0));
        assertThat(DesignDemand.of(DemandRule.LOW_WEEK, WEEKS)).isEqualTo(WEEKS.get(3));
    }

    @Test
    void averageTakesEachTerminalsMean() {
        assertThat(DesignDemand.of(DemandRule.AVERAGE, WEEKS))
                .isEqualTo(week(40.25, 26.5, 29.5, 25.25, 29.25, 44.25, 16.75, 11.5));
    }

    @Test
    void fleetRulesFollowWhatThePeriodsNeed() {
        List<ShipType> ships = List.of(
                ship("Panamax", 4300, 0, 7, null),
                ship("Feedermax", 2600, 0, 0, null),
                ship("Feeder", 1200, 0, 2, null));
        List<List<Integer>> needs = List.of(List.of(0, 4, 10), List.of(0, 5, 5), List.of(1, 6, 9), List.of(0, 3, 6));

        assertThat(OwnedFleet.of(FleetRule.AS_GIVEN, ships, needs)).containsExactly(7, 0, 2);
        assertThat(OwnedFleet.of(FleetRule.NONE, ships, needs)).containsExactly(0, 0, 0);
        assertThat(OwnedFleet.of(FleetRule.PEAK_PERIOD, ships, needs)).containsExactly(1, 6, 9);
        assertThat(OwnedFleet.of(FleetRule.LOW_PERIOD, ships, needs)).containsExactly(0, 3, 6);
        assertThat(OwnedFleet.of(FleetRule.PEAK_PER_TYPE, ships, needs)).containsExactly(1, 6, 10);
        assertThat(OwnedFleet.of(FleetRule.LOW_PER_TYPE, ships, needs)).containsExactly(0, 3, 5);
        assertThat(OwnedFleet.of(FleetRule.AVERAGE, ships, needs)).containsExactly(0, 5, 8);
    }

    @Test
    void calendarsCutTheYearAsPublishedAndEqualPeriodsShareOneSolve() {
        DesignCache cache = new DesignCache();
        DemandOutlook flat = levels(DoubleStream.generate(() -> 300).limit(52).toArray());
        Function<String, List<Integer>> weeks = periods -> SeasonPlanner.plan(
                        PlanRequest.of(SmallLine.of("season_days", "364", "periods", periods), flat), OPTIONS, cache)
                .periods()
                .stream()
                .map(Period::weeks)
                .toList();

        assertThat(weeks.apply("monthly")).containsExactly(5, 4, 4, 4, 4, 5, 5, 4, 4, 4, 4, 5);
        assertThat(weeks.apply("bimonthly")).containsExactly(9, 8, 9, 9, 8, 9);
        assertThat(weeks.apply("quarterly")).containsExactly(13, 13, 13, 13);
        assertThat(weeks.apply("trimester")).containsExactly(17, 18, 17);
        assertThat(weeks.apply("half-year")).containsExactly(26, 26);
        assertThat(weeks.apply("annual")).containsExactly(52);
        assertThat(weeks.apply("weekly")).hasSize(52).containsOnly(1);
        assertThat(weeks.apply("10+16+26")).containsExactly(10, 16, 26);
        assertThat(cache.solveCount()).isEqualTo(1);
    }
}
