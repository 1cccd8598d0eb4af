package org.feedernet.forecasting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.feedernet.forecasting.SmallLine.BASE;
import static org.feedernet.forecasting.SmallLine.CASE;
import static org.feedernet.forecasting.SmallLine.FORECASTER;
import static org.feedernet.forecasting.SmallLine.SEASON;
import static org.feedernet.forecasting.SmallLine.actuals;
import static org.feedernet.forecasting.SmallLine.forecast;
import static org.feedernet.forecasting.SmallLine.ratio;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.function.IntFunction;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.MonthlyThroughput;
import org.feedernet.model.demand.Cargo;
import org.feedernet.model.demand.DemandOutlook;
import org.feedernet.model.demand.WeeklyDemand;
import org.feedernet.model.demand.WeeklyVolume;
import org.junit.jupiter.api.Test;

class GapsAndClosuresTest {
    @Test
    void missingWeeksAreNotZeros() {
        List<WeeklyVolume> some = actuals(40, week -> 1.2).stream()
                .filter(row -> BASE.indexOf(row.weekStart()) % 3 != 1)
                .toList();
        assertThat(ratio(forecast(some).outlook().expected(), 0, 52)).isCloseTo(1.2, within(0.03));
    }

    @Test
    void actualWithAMistypedYearChangesNothing() {
        assertThat(forecast(List.of(new WeeklyVolume(LocalDate.of(2102, 1, 2), "Odessa", 900, 900)))
                        .outlook()
                        .expected())
                .isEqualTo(BASE);
    }

    @Test
    void weeksBeforeTheFirstActualKeepTheirSeason() {
        WeeklyDemand after = forecast(actuals(52, week -> 1.2).stream()
                        .filter(row -> BASE.indexOf(row.weekStart()) >= 26)
                        .toList())
                .outlook()
                .expected();
        assertThat(ratio(after, 10, 18)).isCloseTo(1.2, within(0.05));
    }

    @Test
    void emptyWeeksAtEveryTerminalAreNotReportedYet() {
        CaseForecast forecast = forecast(actuals(30, week -> week < 2 ? 1 : 0));
        assertThat(ratio(forecast.outlook().expected(), 0, 52))
                .as("those weeks too")
                .isCloseTo(1, within(0.001));
        assertThat(forecast.outlook().warnings())
                .anyMatch(warning -> warning.contains("not reported yet")
                        && warning.contains("Poti import")
                        && warning.contains("2012-01-16"));
    }

    @Test
    void sixEmptyWeeksBesideOthersCargoCloseATerminalAndCargoOpensItAgain() {
        IntFunction<CaseForecast> afterWeeks = weeks -> forecast(actuals(weeks, week -> 1).stream()
                .map(row -> row.terminal().equals("Poti") && BASE.indexOf(row.weekStart()) / 6 == 1
                        ? new WeeklyVolume(row.weekStart(), "Poti", 0, 0)
                        : row)
                .toList());
        assertThat(afterWeeks.apply(11).outlook().expected().week(20).at("Poti"))
                .isEqualTo(new Cargo(120, 80));
        assertThat(afterWeeks.apply(12).outlook().expected().week(20).at("Poti"))
                .isEqualTo(Cargo.NONE);
        assertThat(afterWeeks.apply(12).outlook().warnings().get(0))
                .contains("closed", "Poti import, Poti export", "2012-02-13");
        assertThat(afterWeeks.apply(13).outlook().expected().week(20).at("Poti"))
                .isEqualTo(new Cargo(120, 80));
    }

    @Test
    void terminalClosedInItsMonthsIsNamedOnTheOutlook() {
        Case closed = CASE.toBuilder()
                .monthlyThroughput(CASE.monthlyThroughput().stream()
                        .map(row ->
                                row.terminal().equals("Varna") && row.month().isAfter(YearMonth.of(2011, 9))
                                        ? new MonthlyThroughput(row.month(), "Varna", 0, 0)
                                        : row)
                        .toList())
                .build();
        DemandOutlook outlook =
                FORECASTER.forecast(closed, List.of(), SEASON, 4).outlook();
        assertThat(outlook.expected().week(0).at("Varna")).isEqualTo(Cargo.NONE);
        assertThat(outlook.warnings().get(0)).contains("closed", "Varna import, Varna export from 2011-10 to 2011-12");
    }
}
