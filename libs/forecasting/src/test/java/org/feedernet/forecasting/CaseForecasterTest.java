package org.feedernet.forecasting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.feedernet.forecasting.SmallLine.BASE;
import static org.feedernet.forecasting.SmallLine.CASE;
import static org.feedernet.forecasting.SmallLine.FORECASTER;
import static org.feedernet.forecasting.SmallLine.SEASON;
import static org.feedernet.forecasting.SmallLine.actuals;
import static org.feedernet.forecasting.SmallLine.forecast;
import static org.feedernet.forecasting.SmallLine.ratio;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.feedernet.forecasting.series.FittedSeries;
import org.feedernet.forecasting.series.SeriesForecast.Point;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.TradeShare;
import org.feedernet.model.cases.YearlyThroughput;
import org.feedernet.model.demand.Cargo;
import org.feedernet.model.demand.DemandOutlook;
import org.feedernet.model.demand.Uncertainty;
import org.feedernet.model.demand.WeeklyDemand;
import org.feedernet.model.demand.WeeklyVolume;
import org.feedernet.model.settings.ForecastModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CaseForecasterTest {
    @Test
    void odessaExportsOfJanuary2011AreThoseOfTheThesis() {
        Case odessa = CASE.toBuilder()
                .monthlyThroughput(List.of())
                .yearlyThroughput(List.of(
                        new YearlyThroughput("Odessa", 2011, 453_700), new YearlyThroughput("Odessa", 2010, 100_000)))
                .tradeShares(List.of(new TradeShare("Ukraine", YearMonth.of(2011, 1), 3.5, 3.06)))
                .build();
        Decomposition decomposition = new Decomposition(odessa);
        assertThat(decomposition.throughput("Odessa").get(YearMonth.of(2011, 1)).exportTeu())
                .isCloseTo(13_883, within(0.5));
        assertThat(decomposition
                        .lineVolumes("Odessa")
                        .get(YearMonth.of(2011, 1))
                        .exportTeu())
                .isCloseTo(0.22 * 13_883, within(0.5));
        assertThat(decomposition.throughput("Odessa").get(YearMonth.of(2010, 1)).exportTeu())
                .as("a year without shares borrows them")
                .isCloseTo(3060, within(1e-6));
    }

    @Test
    void terminalWithoutHistoryGetsItsTypicalWeek() {
        assertThat(BASE.week(30).at("Poti")).isEqualTo(new Cargo(120, 80));
        assertThat(BASE.terminals())
                .extracting(WeeklyDemand.TerminalWeeks::terminal)
                .containsExactly("Odessa", "Varna", "Poti");
    }

    @Test
    void leapFebruaryKeepsItsDailyRate() {
        MonthlyHistory history = new MonthlyHistory(new TreeMap<>(Map.of(YearMonth.of(2011, 2), 2800.0)));
        assertThat(history.teu(YearMonth.of(2012, 2), FittedSeries.fit(history.toSeries("Varna"), ForecastModel.AUTO)))
                .isCloseTo(2900, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4, 8, 13, 20, 27, 30, 40, 52})
    void lastingShiftIsFollowed(int weeks) {
        WeeklyDemand after = forecast(actuals(weeks, week -> 1.3)).outlook().expected();
        assertThat(ratio(after, weeks, weeks + 13)).isBetween(1.24, 1.36);
        assertThat(ratio(after, weeks + 13, weeks + 39)).isBetween(1.22, 1.38);
    }

    @Test
    void twoHighWeeksMoveTheLevelOnlyAPartOfTheWay() {
        assertThat(ratio(forecast(actuals(1, week -> 1.2)).outlook().expected(), 1, 14))
                .isBetween(1.02, 1.05);
        assertThat(ratio(forecast(actuals(2, week -> 1.2)).outlook().expected(), 2, 15))
                .isBetween(1.05, 1.15);
    }

    @Test
    void freakWeekIsNotFollowed() {
        assertThat(ratio(
                        forecast(actuals(6, week -> week == 5 ? 4 : 1))
                                .outlook()
                                .expected(),
                        6,
                        19))
                .isBetween(1.0, 1.04);
        assertThat(ratio(
                        forecast(actuals(7, week -> week == 5 ? 0 : 1))
                                .outlook()
                                .expected(),
                        7,
                        20))
                .isCloseTo(1, within(0.001));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 8, 28, 52})
    void smallNoiseLeavesTheForecastAlone(int weeks) {
        SplittableRandom random = new SplittableRandom(weeks);
        assertThat(ratio(
                        forecast(actuals(weeks, week -> random.nextDouble(0.98, 1.02)))
                                .outlook()
                                .expected(),
                        weeks,
                        104))
                .isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Odessa", "Poti", "Batumi"})
    void constantWeeksGiveThatConstantWhateverTheMonthsOrTheTypicalWeekSaid(String terminal) {
        List<WeeklyVolume> rows = IntStream.rangeClosed(1, 156)
                .mapToObj(weeks -> new WeeklyVolume(SEASON.minusWeeks(weeks), terminal, 122, 500))
                .toList();
        WeeklyDemand weeks = forecast(rows).outlook().expected();
        for (int week = 0; week < 52; week++) {
            assertThat(weeks.week(week).at(terminal).importTeu()).isCloseTo(122, withinPercentage(1));
            assertThat(weeks.week(week).at(terminal).exportTeu()).isCloseTo(500, withinPercentage(1));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"ets", "theta", "seasonal-naive"})
    void namedModelWorksOnTheWeeksOfATerminalWithoutMonths(String model) {
        List<WeeklyVolume> rows = IntStream.rangeClosed(1, 110)
                .mapToObj(weeks -> new WeeklyVolume(SEASON.minusWeeks(weeks), "Batumi", 500, 500))
                .toList();
        CaseForecast forecast = FORECASTER.forecast(
                CASE.toBuilder()
                        .settings(Map.of("hub", "Hub", "forecast_model", model))
                        .build(),
                rows,
                SEASON,
                26);
        assertThat(forecast.accuracyOf("Batumi", Direction.IMPORT).orElseThrow().model())
                .isEqualTo(model);
        assertThat(forecast.total("Batumi"::equals))
                .allSatisfy(week -> assertThat(week.mean()).isCloseTo(1000, withinPercentage(1)));
    }

    @Test
    void monthsLendTheirSeasonToEvenWeeksButNotTheDayFactors() {
        ToDoubleFunction<LocalDate> truth =
                week -> 500 + 75 * Math.sin(2 * Math.PI * (week.plusDays(3).getDayOfYear() - 15) / 365);
        List<WeeklyVolume> rows = IntStream.range(0, 20)
                .mapToObj(SEASON::plusWeeks)
                .map(week ->
                        new WeeklyVolume(week, "Odessa", truth.applyAsDouble(week), 0.6 * truth.applyAsDouble(week)))
                .toList();
        WeeklyDemand weeks = forecast(rows).outlook().expected();
        assertThat(weeks.week(38).at("Odessa").importTeu())
                .as("the last week of September, beside one in its middle")
                .isCloseTo(weeks.week(36).at("Odessa").importTeu(), withinPercentage(2));
        assertThat(BASE.week(38).at("Odessa").importTeu())
                .isGreaterThan(1.1 * BASE.week(36).at("Odessa").importTeu());
        assertThat(weeks.week(39).at("Odessa").importTeu())
                .isLessThan(0.9 * weeks.week(20).at("Odessa").importTeu());
    }

    @Test
    void newTerminalIsForecastFromItsFirstActuals() {
        List<WeeklyVolume> first = IntStream.range(0, 3)
                .mapToObj(week -> new WeeklyVolume(SEASON.plusWeeks(week), "Batumi", 50, 0))
                .toList();
        assertThat(forecast(first).outlook().expected().week(20).at("Batumi")).isEqualTo(new Cargo(50, 0));
    }

    @Test
    void yearsOfActualsTeachTheSeasonsAcrossA53WeekYear() {
        LocalDate first = LocalDate.of(2018, 1, 1);
        ToDoubleFunction<LocalDate> truth =
                week -> 500 + 150 * Math.sin(2 * Math.PI * week.plusDays(3).getDayOfYear() / 365);
        List<WeeklyVolume> rows = IntStream.range(0, 209)
                .mapToObj(first::plusWeeks)
                .map(week -> new WeeklyVolume(week, "Batumi", truth.applyAsDouble(week), 10))
                .toList();
        WeeklyDemand weeks = FORECASTER
                .forecast(CASE, rows, first.plusWeeks(209), 52)
                .outlook()
                .expected();
        for (int quarter = 0; quarter < 4; quarter++) {
            assertThat(IntStream.range(13 * quarter, 13 * quarter + 13)
                            .mapToDouble(week -> weeks.week(week).at("Batumi").importTeu())
                            .sum())
                    .isCloseTo(
                            IntStream.range(13 * quarter, 13 * quarter + 13)
                                    .mapToDouble(week -> truth.applyAsDouble(first.plusWeeks(209 + week)))
                                    .sum(),
                            withinPercentage(5));
        }
    }

    @Test
    void orderOfArrivalAndEarlierForecastsDoNotMatter() {
        List<WeeklyVolume> rows = actuals(30, week -> 1 + week / 100.0);
        List<WeeklyVolume> shuffled = new ArrayList<>(rows);
        Collections.shuffle(shuffled, new Random(1));
        shuffled.add(0, new WeeklyVolume(SEASON, "Odessa", 9999, 9999));
        assertThat(new CaseForecaster().forecast(CASE, shuffled, SEASON, 104)).isEqualTo(forecast(rows));
    }

    @Test
    void samplePathsHaveTheStatedMeanAndRange() {
        CaseForecast forecast = FORECASTER.forecast(CASE, List.of(), SEASON, 26);
        List<WeeklyDemand> paths = forecast.outlook().samplePaths(2000);
        Point total = forecast.total(terminal -> true).get(20);
        double[] totals = paths.stream()
                .mapToDouble(path -> path.week(20).totalTeu())
                .sorted()
                .toArray();
        assertThat(Arrays.stream(totals).average().orElseThrow()).isCloseTo(total.mean(), withinPercentage(1));
        assertThat(totals[200]).isCloseTo(total.p10(), withinPercentage(1.5));
        assertThat(totals[1800]).isCloseTo(total.p90(), withinPercentage(1.5));
        assertThat(forecast.outlook().samplePaths(3)).isEqualTo(paths.subList(0, 3));
    }

    @Test
    void terminalsThatErredTogetherMoveTogether() {
        Uncertainty uncertainty =
                FORECASTER.forecast(CASE, List.of(), SEASON, 26).outlook().uncertainty();
        assertThat(uncertainty.terminals().get(0).marketCorrelation()).isGreaterThan(0.7);
        List<WeeklyDemand> paths =
                new DemandOutlook(BASE, forecast(List.of()).outlook().uncertainty()).samplePaths(300);
        double[] odessa =
                paths.stream().mapToDouble(path -> imports(path, "Odessa")).toArray();
        double[] varna =
                paths.stream().mapToDouble(path -> imports(path, "Varna")).toArray();
        assertThat(new org.apache.commons.math3.stat.correlation.PearsonsCorrelation().correlation(odessa, varna))
                .isGreaterThan(0.4);
    }

    @Test
    void overrideIsExactAndFloorHoldsOnEveryPath() {
        DemandOutlook outlook = forecast(List.of())
                .outlook()
                .withFloor(
                        List.of(new WeeklyVolume(SEASON, "Poti", 130, 0), new WeeklyVolume(SEASON, "Varna", 5000, 0)))
                .withKnown(List.of(new WeeklyVolume(SEASON, "Varna", 12.3456, 7)));
        assertThat(outlook.expected().week(0).at("Poti")).isEqualTo(new Cargo(130, 80));
        assertThat(outlook.samplePaths(20)).allSatisfy(path -> {
            assertThat(path.week(0).at("Varna")).isEqualTo(new Cargo(12.3456, 7));
            assertThat(path.week(0).at("Poti").importTeu()).isGreaterThanOrEqualTo(130);
        });
        assertThat(outlook.withKnown(actuals(104, week -> 1)).samplePaths(20)).containsExactly(BASE);
    }

    @Test
    void settingForcesOneModel() {
        CaseForecast forecast = FORECASTER.forecast(
                CASE.toBuilder().settings(Map.of("forecast_model", "neural")).build(), List.of(), SEASON, 52);
        assertThat(forecast.series().get(0).model()).isEqualTo("neural");
    }

    private static double imports(WeeklyDemand path, String terminal) {
        return IntStream.range(20, 33)
                .mapToDouble(week -> path.week(week).at(terminal).importTeu())
                .sum();
    }
}
