package org.feedernet.forecasting.weekly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.feedernet.forecasting.calendar.Holiday;
import org.feedernet.forecasting.series.Accuracy;
import org.feedernet.forecasting.series.Frequency;
import org.feedernet.forecasting.series.Mark;
import org.feedernet.forecasting.series.TimeSeries;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WeeklyForecasterTest {
    /** The histories run through 2020, which has 53 weeks. */
    private static final LocalDate START = LocalDate.of(2018, 1, 1);

    private final SplittableRandom random = new SplittableRandom(1);

    @Test
    void christmasLullKeepsItsDatesAcrossA53WeekYear() {
        IntToDoubleFunction truth =
                week -> 500 * (1 - 0.4 * Holiday.TURN_OF_YEAR.shares(date(week))[1]);
        assertFollows(line(8, 200, series -> noisy(truth, 0.08)).get(0), 200, truth, 7);
    }

    @ParameterizedTest
    @CsvSource({"EASTER, DE, TR", "ORTHODOX_EASTER, GR, DE", "CHINESE_NEW_YEAR, CN, DE", "RAMADAN, EG, DE"})
    void movingFeastIsLearntOnlyWhereItIsKept(Holiday holiday, String keeping, String other) {
        IntToDoubleFunction truth = week -> 500 * (1 - 0.3 * holiday.shares(date(week))[1]);
        List<WeeklyHistory> histories = new ArrayList<>();
        for (int series = 0; series < 6; series++) {
            histories.add(
                    new WeeklyHistory(series(series, 240, noisy(truth, 0.05)), "P" + series, keeping, null, List.of()));
        }
        histories.add(new WeeklyHistory(series(6, 240, noisy(week -> 500, 0.05)), "Elsewhere", other, null, List.of()));
        List<FittedWeeks> fits = new WeeklyForecaster().fit(histories).series();
        assertFollows(fits.get(0), 240, truth, 7);
        assertFollows(fits.get(6), 240, week -> 500, 7);
    }

    @Test
    void noiseIsNotLearntAsASeasonAHolidayOrAPatternWithinTheMonth() {
        for (FittedWeeks fitted : line(12, 208, series -> noisy(week -> 500, 0.1))) {
            assertFollows(fitted, 208, week -> 500, 7);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4})
    void firstWeeksOfASwingyLineWidenItsRangeAndLeaveItsLevelsNearTheirBaseline(int weeks) {
        Baseline expected = new Baseline(week -> 500, week -> 1, 0.1, 0.2);
        List<FittedWeeks> fits = new WeeklyForecaster()
                .fit(IntStream.range(0, 60)
                        .mapToObj(series -> new WeeklyHistory(
                                series(series, weeks, noisy(week -> 500, 0.3)),
                                "P" + series,
                                null,
                                expected,
                                List.of()))
                        .toList())
                .series();
        assertThat(fits).allSatisfy(fitted -> assertThat(fitted.noise()).isBetween(0.2, 0.4));
        // The plain mean of so few weeks is off by 60 to 70 TEU on average.
        assertThat(fits.stream()
                        .mapToDouble(fitted -> Math.abs(fitted.mean(date(weeks + 4)) - 500))
                        .average()
                        .orElseThrow())
                .isLessThan(45);
    }

    @Test
    void strikeOverOneEasterIsNotExpectedAtTheNext() {
        // Easter 2018 ends week 12.
        IntToDoubleFunction struck = week -> week >= 10 && week < 14 ? 50 : 500;
        assertFollows(
                line(12, 60, series -> noisy(series < 4 ? struck : week -> 500, 0.08))
                        .get(0),
                60,
                week -> 500,
                10);
    }

    @Test
    void peakAtTheEndOfEachMonthIsLearntWhereItIsThere() {
        IntToDoubleFunction truth =
                week -> 500 + 75 * Math.cos(2 * Math.PI * date(week).plusDays(3).getDayOfMonth() / 30.5);
        assertFollows(line(4, 60, series -> noisy(truth, 0.05)).get(0), 60, truth, 7);
    }

    @Test
    void newSeriesTakesTheSeasonOfTheOthersAndAFlatOneKeepsItsOwn() {
        List<FittedWeeks> fits = line(
                8,
                160,
                series -> series == 0
                        ? week -> week < 150 ? Double.NaN : wave(week)
                        : series == 1 ? week -> 500 : noisy(WeeklyForecasterTest::wave, 0.05));
        assertFollows(fits.get(0), 160, WeeklyForecasterTest::wave, 8);
        assertFollows(fits.get(1), 160, week -> 500, 1);
    }

    @Test
    void growthThatTheLineSharesGoesOn() {
        IntToDoubleFunction truth = week -> 500 * Math.pow(1.1, week / 52.0);
        double total = line(10, 156, series -> noisy(truth, 0.1)).stream()
                .mapToDouble(fitted -> fitted.mean(date(182)))
                .sum();
        assertThat(total).isCloseTo(10 * truth.applyAsDouble(182), withinPercentage(3));
    }

    @ParameterizedTest
    @CsvSource({"156, 4, 0.5", "156, 4, 1.5", "156, 26, 0.3", "156, 60, 2", "10, 4, 0.5", "60, 30, 1.5"})
    void stepIsFollowedAndComesBackNeitherAsASeasonNorAsATrend(int weeks, int since, double factor) {
        for (FittedWeeks fitted :
                line(3, weeks, series -> noisy(week -> week < weeks - since ? 500 : 500 * factor, 0.05))) {
            assertFollows(fitted, weeks, week -> 500 * factor, 7);
            assertThat(fitted.marks())
                    .filteredOn(mark -> mark.kind() == Mark.Kind.STEP)
                    .extracting(Mark::from)
                    .containsExactly(date(weeks - since));
        }
    }

    @Test
    void stepInASeasonalSeriesLeavesItsSeason() {
        FittedWeeks fitted = line(1, 200, series -> noisy(week -> wave(week) * (week < 170 ? 1 : 0.5), 0.03))
                .get(0);
        assertFollows(fitted, 200, week -> wave(week) / 2, 7);
    }

    @ParameterizedTest
    @CsvSource({"99, 1, 3", "99, 1, 0.1", "98, 2, 0.4", "85, 6, 0.3", "80, 8, 0"})
    void strikeOrWindfallIsMarkedAndChangesNextToNothing(int first, int length, double factor) {
        double[] calm =
                IntStream.range(0, 100).mapToDouble(noisy(week -> 500, 0.08)).toArray();
        FittedWeeks struck = line(
                        1, 100, series -> week -> calm[week] * (week >= first && week < first + length ? factor : 1))
                .get(0);
        assertThat(struck.mean(date(105)))
                .isCloseTo(line(1, 100, series -> week -> calm[week]).get(0).mean(date(105)), withinPercentage(3));
        assertThat(struck.marks())
                .containsExactly(new Mark(
                        "S0", Mark.Kind.UNUSUAL, Frequency.WEEKLY, date(first), date(first + length - 1), null));
    }

    @ParameterizedTest
    @CsvSource({"1, NOT_REPORTED, 500", "12, NOT_REPORTED, 500", "13, CLOSED, 0"})
    void zerosAtTheEndOfALoneSeriesAreLateForAQuarter(int zeros, Mark.Kind kind, double teu) {
        FittedWeeks fitted =
                line(1, 100, series -> week -> week < 100 - zeros ? 500 : 0).get(0);
        assertThat(fitted.mean(date(101))).isCloseTo(teu, within(0.01));
        assertThat(fitted.marks())
                .containsExactly(new Mark("S0", kind, Frequency.WEEKLY, date(100 - zeros), date(99), null));
    }

    @ParameterizedTest
    @ValueSource(ints = {140, 158, 164})
    void portThatFreezesEveryWinterOpensAgain(int weeks) {
        IntToDoubleFunction truth = week -> week % 52 < 10 ? 0 : 400;
        FittedWeeks fitted = line(1, weeks, series -> truth).get(0);
        assertThat(IntStream.range(weeks, weeks + 52))
                .allSatisfy(
                        week -> assertThat(fitted.mean(date(week))).isCloseTo(truth.applyAsDouble(week), within(4.0)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.4, 0.7, 0.9})
    void smallTradeWithEmptyWeeksKeepsItsMean(double chance) {
        List<FittedWeeks> fits =
                line(60, 150, series -> week -> random.nextDouble() < chance ? random.nextDouble(200) / chance : 0);
        assertThat(fits.stream()
                        .mapToDouble(fitted -> fitted.mean(date(160)))
                        .average()
                        .orElseThrow())
                .isCloseTo(100, withinPercentage(10));
    }

    @Test
    void backTestSeesNothingAfterItsOriginAndShowsTheMovingAverage() {
        Accuracy accuracy =
                line(1, 120, series -> week -> week < 100 ? 100 : 200).get(0).accuracy();
        Accuracy.PastForecast first = accuracy.pastForecasts().stream()
                .filter(past -> past.date().equals(date(100)))
                .findFirst()
                .orElseThrow();
        assertThat(first.forecast()).isCloseTo(100, within(0.01));
        assertThat(first.movingAverage()).isEqualTo(100);
        assertThat(accuracy.errorPercent()).isLessThan(accuracy.movingAverageErrorPercent());
    }

    @Test
    void rememberedBackTestNeverHidesACorrection() {
        double[] weeks =
                IntStream.range(0, 120).mapToDouble(noisy(week -> 500, 0.1)).toArray();
        WeeklyForecaster used = new WeeklyForecaster();
        used.fit(List.of(WeeklyHistory.of(series(0, 119, week -> weeks[week]))));
        weeks[60] += 50;
        List<WeeklyHistory> corrected = List.of(WeeklyHistory.of(series(0, 120, week -> weeks[week])));
        assertThat(used.fit(corrected).series().get(0).accuracy())
                .isEqualTo(new WeeklyForecaster().fit(corrected).series().get(0).accuracy());
    }

    @Test
    void anyHistoryGivesAFiniteOrderedForecast() {
        for (int run = 0; run < Integer.getInteger("runs", 120); run++) {
            List<WeeklyHistory> histories = new ArrayList<>();
            for (int series = random.nextInt(5); series >= 0; series--) {
                double size = Math.pow(10, random.nextInt(-3, 12));
                double zeros = random.nextInt(4) / 3.0;
                double gaps = random.nextInt(3) * 0.4;
                double wildness = 3 * Math.pow(random.nextDouble(), 3);
                double[] values = random.doubles(1 + random.nextInt(run % 2 == 0 ? 8 : 300))
                        .map(draw -> draw < gaps
                                ? Double.NaN
                                : random.nextDouble() < zeros ? 0 : size * Math.exp(wildness * random.nextGaussian()))
                        .toArray();
                Baseline baseline = random.nextBoolean()
                        ? null
                        : new Baseline(week -> size * (week.getMonthValue() % 3), week -> 1, 0.1, 0.2);
                histories.add(new WeeklyHistory(
                        TimeSeries.of("S" + series, Frequency.WEEKLY, date(random.nextInt(20)), values),
                        "P" + series / 2,
                        null,
                        baseline,
                        List.of(date(random.nextInt(400)))));
            }
            WeeklyFit fit = new WeeklyForecaster().fit(histories);
            assertThat(fit.correlations().toString()).doesNotContain("NaN");
            for (FittedWeeks fitted : fit.series()) {
                assertThat(fitted.accuracy().toString()).doesNotContain("NaN", "Infinity");
                assertThat(fitted.forecast(date(-5), 400).points())
                        .as("run %d", run)
                        .allMatch(point -> 0 <= point.p10()
                                && point.p10() <= point.mean()
                                && point.mean() <= point.p90()
                                && Double.isFinite(point.p90()));
            }
        }
    }

    @Test
    void aLineThatSwingsWildlyIsNotForecastAtManyTimesItsFullestWeek() {
        for (int weeks = 100; weeks < 110; weeks++) {
            int origin = weeks;
            List<WeeklyHistory> histories = IntStream.range(0, 4)
                    .mapToObj(series -> new WeeklyHistory(
                            TimeSeries.of(
                                    "S" + series,
                                    Frequency.WEEKLY,
                                    LocalDate.of(2012, 1, 2),
                                    IntStream.range(0, origin)
                                            .mapToDouble(week -> (week / 5 % 2 == 0 ? 1800 : 200) + random.nextInt(200))
                                            .toArray()),
                            "P" + series,
                            List.of("TR", "GR", "GR", "BG").get(series),
                            null,
                            List.of()))
                    .toList();
            for (FittedWeeks fitted : new WeeklyForecaster().fit(histories).series()) {
                assertThat(fitted.forecast(LocalDate.of(2012, 1, 2).plusWeeks(origin), 52)
                                .points())
                        .as("after %d weeks", origin)
                        .allMatch(point -> point.mean() < 2.5 * 2000);
            }
        }
    }

    private static void assertFollows(FittedWeeks fitted, int origin, IntToDoubleFunction truth, double percent) {
        for (int week = origin; week < origin + 52; week++) {
            assertThat(fitted.mean(date(week)))
                    .as("%s", date(week))
                    .isCloseTo(truth.applyAsDouble(week), withinPercentage(percent));
        }
    }

    private static double wave(int week) {
        return 500 + 125 * Math.sin(2 * Math.PI * 7 * week / 365.25);
    }

    private IntToDoubleFunction noisy(IntToDoubleFunction truth, double noise) {
        return week -> truth.applyAsDouble(week) * (1 + noise * random.nextGaussian());
    }

    private static List<FittedWeeks> line(int count, int weeks, IntFunction<IntToDoubleFunction> values) {
        return new WeeklyForecaster()
                .fit(IntStream.range(0, count)
                        .mapToObj(series -> WeeklyHistory.of(series(series, weeks, values.apply(series))))
                        .toList())
                .series();
    }

    private static TimeSeries series(int number, int weeks, IntToDoubleFunction value) {
        return TimeSeries.of(
                "S" + number,
                Frequency.WEEKLY,
                START,
                IntStream.range(0, weeks).mapToDouble(value).toArray());
    }

    private static LocalDate date(int week) {
        return START.plusWeeks(week);
    }
}
