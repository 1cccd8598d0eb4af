package org.feedernet.forecasting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Terminal;
import org.feedernet.model.demand.Adjustment;
import org.feedernet.model.demand.Cargo;
import org.feedernet.model.demand.WeeklyDemand;
import org.feedernet.model.demand.WeeklyVolume;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdjustmentsTest {
    private static final LocalDate SEASON = LocalDate.of(2027, 1, 4);
    private static final Case CASE = Case.builder()
            .settings(Map.of("hub", "Hamburg"))
            .terminals(Stream.of("Hamburg", "Gdynia", "Riga")
                    .map(name -> new Terminal(name, name, 50, null, null, null, 0))
                    .toList())
            .build();
    private static final Adjustment CONTRACT =
            new Adjustment("Gdynia", SEASON.plusWeeks(13).plusDays(2), null, 0, 200, 0, 0, "A new contract");

    @Test
    void adjustmentRidesOnTheForecastFromItsWeekAndKeepsARange() {
        CaseForecast forecast = forecast(0, 0, CONTRACT);
        WeeklyDemand weeks = forecast.outlook().expected();
        assertThat(weeks.week(12).at("Gdynia")).isEqualTo(new Cargo(400, 500));
        assertThat(weeks.week(13).at("Gdynia")).isEqualTo(new Cargo(400, 700));
        assertThat(weeks.week(51).at("Gdynia")).isEqualTo(new Cargo(400, 700));
        assertThat(forecast.series().get(1).points().get(13).p90()).isGreaterThan(700);
    }

    @Test
    void percentagesComeFirstAndNoWeekFallsBelowZero() {
        WeeklyDemand weeks = forecast(
                        0,
                        0,
                        CONTRACT,
                        new Adjustment("Gdynia", SEASON.plusWeeks(20), SEASON.plusWeeks(21), -900, 0, 0, -50, ""))
                .outlook()
                .expected();
        assertThat(weeks.week(21).at("Gdynia")).isEqualTo(new Cargo(0, 450));
        assertThat(weeks.week(22).at("Gdynia")).isEqualTo(new Cargo(400, 700));
    }

    @ParameterizedTest
    @CsvSource({"14, 200", "17, 200", "20, 200", "21, 200", "40, 200", "18, 0", "21, 0", "21, 90"})
    void actualsThatShowWhatCameOfItAreNotCountedTwice(int weeks, double came) {
        assertThat(forecast(weeks, came, CONTRACT)
                        .outlook()
                        .expected()
                        .week(45)
                        .at("Gdynia")
                        .exportTeu())
                .isCloseTo(500 + came, within(1.0));
    }

    @Test
    void adjustmentThatTheActualsHaveTakenOverIsNamed() {
        assertThat(forecast(20, 200, CONTRACT).warnings()).noneMatch(warning -> warning.contains("adjustment"));
        assertThat(forecast(21, 200, CONTRACT).warnings())
                .anyMatch(warning -> warning.contains("adjustment from 2027-04-07") && warning.contains("Gdynia"));
    }

    @Test
    void cargoOfAnAdjustmentThatEndsIsNotLearnt() {
        Adjustment harvest = new Adjustment("Gdynia", CONTRACT.from(), SEASON.plusWeeks(32), 0, 200, 0, 0, "");
        assertThat(forecast(33, 200, harvest).outlook().expected().week(34).at("Gdynia"))
                .isEqualTo(new Cargo(400, 500));
    }

    @Test
    void newTerminalStartsFromItsAdjustmentAndIsNotDoubledByItsActuals() {
        Adjustment opening = new Adjustment("Riga", SEASON, null, 100, 50, 0, 0, "");
        for (int weeks : new int[] {0, 1, 4, 8}) {
            List<WeeklyVolume> rows = IntStream.range(0, weeks)
                    .mapToObj(week -> new WeeklyVolume(SEASON.plusWeeks(week), "Riga", week % 2 == 0 ? 90 : 110, 50))
                    .toList();
            Cargo riga = new CaseForecaster()
                    .forecast(CASE, rows, List.of(opening), SEASON, 52)
                    .outlook()
                    .expected()
                    .week(20)
                    .at("Riga");
            assertThat(riga.importTeu()).as("after %d weeks", weeks).isCloseTo(100, within(6.0));
            assertThat(riga.exportTeu()).isCloseTo(50, within(0.1));
        }
    }

    /** With a year of actuals before the season, and so many weeks of it, in which so much came of the contract. */
    private static CaseForecast forecast(int weeks, double came, Adjustment... adjustments) {
        List<WeeklyVolume> rows = IntStream.range(-52, weeks)
                .mapToObj(week -> new WeeklyVolume(SEASON.plusWeeks(week), "Gdynia", 400, week < 13 ? 500 : 500 + came))
                .toList();
        return new CaseForecaster().forecast(CASE, rows, List.of(adjustments), SEASON, 52);
    }
}
