package org.feedernet.solver.season;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.feedernet.solver.season.SmallLine.START;
import static org.feedernet.solver.season.SmallLine.levels;
import static org.feedernet.solver.season.SmallLine.plan;
import static org.feedernet.solver.season.SmallLine.ship;
import static org.feedernet.solver.season.SmallLine.table;
import static org.feedernet.solver.season.SmallLine.week;
import static org.feedernet.solver.season.SmallLine.withShips;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Distance;
import org.feedernet.model.design.Service;
import org.feedernet.model.plan.Outturn;
import org.feedernet.model.plan.Performance;
import org.feedernet.model.plan.Plan;
import org.feedernet.model.plan.Risk;
import org.feedernet.model.plan.SailedService;
import org.feedernet.model.plan.SailedWeek;
import org.junit.jupiter.api.Test;

class PaperSailingTest {
    private static Case twoWeeks(String... settings) {
        Case line = withShips(
                SmallLine.of("season_days", "14", "periods", "2", "demand_rule", "low-week"),
                ship("Small", 1000, 0, 0, null));
        Map<String, String> more = new HashMap<>();
        for (int i = 0; i < settings.length; i += 2) {
            more.put(settings[i], settings[i + 1]);
        }
        return line.withSettings(more);
    }

    /**
     * Hub - A - B on 1,000 TEU. In week 2, 1,100 TEU of imports and then 1,100 of exports each leave 100 behind, and 45 h at
     * sea + 2 × 2,000 / 35 h of handling + 6 h of set-up + 10 h of lay-up = 175 h overrun the week.
     */
    @Test
    void aHeavyWeekLeavesCargoBehindAndOverruns() {
        Plan plan = plan(twoWeeks(), table(List.of(week(600, 100, 200, 700), week(900, 100, 200, 1000))));

        Performance sailed = plan.periods().get(0).performance();
        assertThat(plan.periods().get(0).design().services())
                .extracting(Service::calls)
                .containsExactly(List.of("A", "B"));
        assertThat(sailed.weeks())
                .containsExactly(
                        new SailedWeek(START, 1600, 1600, 0, 0, 0.8, 0),
                        new SailedWeek(START.plusWeeks(1), 2200, 2000, 0, 200, 1, 1));
        assertThat(sailed.expected()).isEqualTo(new Outturn(3800, 3600, 0, 200, 1, 1, 0.9, plan.totalCostUsd() / 3600));
        assertThat(sailed.risk()).isEqualTo(new Risk(1, 200, 200, 1, 0.5));
        assertThat(sailed.services().get(0).overrunWeeks()).containsExactly(START.plusWeeks(1));
        assertThat(sailed.services().get(0).legs())
                .extracting(SailedService.SailedLeg::peakUtilisation)
                .containsExactly(1.0, 0.3, 1.0);
    }

    @Test
    void cargoAtATerminalWithoutACallIsLeftBehind() {
        Plan plan = plan(twoWeeks(), table(List.of(week(300, 100, 0, 0), week(300, 100, 50, 20))));

        assertThat(plan.seasons().get(0).expected().leftBehindTeu()).isEqualTo(70);
    }

    /** Twice a week, 2,400 TEU are 1,200 a voyage, of which 200 find no room. */
    @Test
    void cargoLeftBehindIsCountedOverAllVoyagesOfTheWeek() {
        Plan plan = plan(twoWeeks("frequency_days", "3.5"), table(List.of(week(300, 100), week(2400, 100))));

        assertThat(plan.seasons().get(0).expected().leftBehindTeu()).isEqualTo(400);
    }

    /** In week 2 the second hub's own 500 TEU and the 700 for D meet a shuttle of 1,000. */
    @Test
    void aFullShuttleLeavesTheSecondHubsCargoBehind() {
        Plan plan = plan(
                twoWeeks("second_hub", "C", "second_hub_regions", "East"),
                table(List.of(week(100, 100, 0, 0, 200, 0, 300, 0), week(100, 100, 0, 0, 500, 0, 700, 0))));

        assertThat(plan.seasons().get(0).expected().offeredTeu()).isEqualTo(2100);
        assertThat(plan.seasons().get(0).expected().leftBehindTeu()).isEqualTo(200);
    }

    /** D can be reached only from C and back; then the weeks are those of the test above. */
    @Test
    void soDoesTheShuttleToAHubThatTheSolverChose() {
        Case base = twoWeeks("second_hub_candidates", "C", "max_voyage_days", "6");
        Case farOff = base.toBuilder()
                .distances(base.distances().stream()
                        .map(leg -> leg.from().equals("D") && !leg.to().equals("C")
                                ? new Distance("D", leg.to(), 5000, List.of())
                                : leg)
                        .toList())
                .build();

        Plan plan = plan(
                farOff, table(List.of(week(100, 100, 0, 0, 200, 0, 300, 0), week(100, 100, 0, 0, 500, 0, 700, 0))));

        assertThat(plan.periods().get(0).design().services())
                .anyMatch(service -> service.hub().equals("C"));
        assertThat(plan.seasons().get(0).expected().leftBehindTeu()).isEqualTo(200);
    }

    @Test
    void demandFactorsScaleTheirRegionAndAShortLastWeekCountsInPart() {
        Plan plan = plan(
                twoWeeks("demand_factor", "1.5", "demand_factor_regions", "East", "season_days", "10"), levels(70, 70));

        assertThat(plan.periods().get(0).demand()).isEqualTo(week(70, 70, 70, 70, 105, 105, 105, 105));
        assertThat(plan.periods().get(0).design().days()).isEqualTo(10);
        assertThat(plan.seasons().get(0).expected().carriedTeu()).isCloseTo(1000, within(1e-9));
    }
}
