package org.feedernet.solver.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.MonthlyThroughput;
import org.feedernet.model.demand.Cargo;
import org.feedernet.model.demand.Demand;
import org.feedernet.model.demand.DemandOutlook;
import org.feedernet.model.demand.WeeklyDemand;
import org.feedernet.model.demand.WeeklyVolume;
import org.feedernet.model.plan.Horizon;
import org.feedernet.solver.SolveOptions;
import org.feedernet.solver.season.SmallLine;
import org.junit.jupiter.api.Test;

class ReplayTest {
    private static final Case LINE = SmallLine.of(
            "overflow_usd_per_teu",
            "400",
            "change_cost_usd",
            "20000",
            "season_days",
            "364",
            "periods",
            "quarterly",
            "min_saving_percent",
            "5",
            "approval",
            "automatic");
    private static final SolveOptions OPTIONS = SolveOptions.counted(300);

    /** Expects the last week reported to go on for good, and 400 TEU before there is one. */
    private static DemandOutlook lastWeekAgain(Case feederCase, List<WeeklyVolume> actuals, Horizon horizon) {
        Map<String, Cargo> last = new LinkedHashMap<>(doublingInWeek6().week(0).weekly());
        actuals.forEach(row -> last.put(row.terminal(), new Cargo(row.importTeu(), row.exportTeu())));
        return DemandOutlook.certain(
                WeeklyDemand.of(horizon.start(), Collections.nCopies(horizon.weeks(), new Demand(last))));
    }

    private static WeeklyDemand doublingInWeek6() {
        return SmallLine.levels(IntStream.range(0, 20)
                        .mapToDouble(week -> week < 6 ? 400 : 800)
                        .toArray())
                .expected();
    }

    @Test
    void replanningFollowsAStepAfterTheNoticeAndLiesBetweenItsYardsticks() {
        ReplayResult result =
                new Replay(LINE, doublingInWeek6(), ReplayTest::lastWeekAgain, OPTIONS).run((week, date, answer) -> {});

        // Week 6 is reported on the first day of week 7, and the notice is four weeks.
        assertThat(IntStream.range(0, 20)
                        .filter(week -> result.weeks().get(week).servicesReplaced() > 0))
                .containsExactly(11);
        assertThat(result.history()).hasSize(2);
        assertThat(result.replanned().changeUsd()).isEqualTo(20_000.0 * result.servicesReplaced());
        assertThat(result.totalCostUsd())
                .isLessThan(result.neverRevised().totalCostUsd())
                .isGreaterThan(result.bestInHindsight().totalCostUsd());
        assertThat(result.weeks().get(8).planned().offeredTeu())
                .as("planned in week 7")
                .isEqualTo(6400);
        assertThat(result.weeks().get(6).planned().overflowTeu()).isZero();
        assertThat(result.weeks().get(6).actual().overflowTeu()).isPositive();
    }

    @Test
    void nothingIsKnownBeforeItsWeekHasEnded() {
        Case withTheFuture = LINE.toBuilder()
                .actuals(List.of(
                        new WeeklyVolume(SmallLine.START.minusWeeks(1), "A", 1, 1),
                        new WeeklyVolume(SmallLine.START.plusWeeks(9), "A", 1, 1)))
                .monthlyThroughput(List.of(new MonthlyThroughput(YearMonth.from(SmallLine.START), "A", 1, 1)))
                .build();
        List<List<Integer>> seen = new ArrayList<>();

        new Replay(
                        withTheFuture,
                        doublingInWeek6(),
                        (known, actuals, horizon) -> {
                            seen.add(List.of(
                                    known.actuals().size(),
                                    known.monthlyThroughput().size(),
                                    actuals.size() / 4));
                            return lastWeekAgain(known, actuals, horizon);
                        },
                        OPTIONS)
                .run((week, date, answer) -> {});

        // The fifth week is the first to begin in February.
        assertThat(seen)
                .isEqualTo(IntStream.range(0, 20)
                        .mapToObj(week -> List.of(1, week < 4 ? 0 : 1, week))
                        .toList());
    }

    @Test
    void aCaseWithoutAnOverflowPriceIsRefusedWithTheCure() {
        assertThatThrownBy(() -> new Replay(SmallLine.of(), doublingInWeek6(), ReplayTest::lastWeekAgain, OPTIONS))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("--set overflow_usd_per_teu");
    }
}
