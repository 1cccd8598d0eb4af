package org.feedernet.forecasting.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.feedernet.forecasting.series.SeriesForecast.Point;
import org.feedernet.model.settings.ForecastModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FittedSeriesTest {
    private static final LocalDate START = LocalDate.of(2015, 1, 1);

    @Test
    void missingMonthsAreNotZeros() {
        FittedSeries fitted = monthly(60, t -> t % 7 == 3 || t == 57 ? Double.NaN : seasonal(t));
        for (int lead = 1; lead <= 12; lead++) {
            assertThat(fitted.mean(lead)).isCloseTo(seasonal(59 + lead), withinPercentage(3));
        }
    }

    @Test
    void zerosBeforeATerminalOpenedAreIgnored() {
        assertThat(monthly(48, t -> t < 30 ? 0 : 500).mean(6)).isCloseTo(500, within(1.0));
    }

    @Test
    void closedTerminalStaysClosed() {
        SeriesForecast forecast = monthly(48, t -> t < 44 ? seasonal(t) : 0).forecast(12);
        assertThat(forecast.model()).isEqualTo("closed");
        assertThat(forecast.points()).allMatch(point -> point.p90() == 0);
    }

    @ParameterizedTest
    @CsvSource({
        "36, 1, 0, NOT_REPORTED",
        "36, 2, 0, NOT_REPORTED",
        "20, 1, 0, NOT_REPORTED",
        "36, 1, 130, UNUSUAL",
        "30, 1, 130, UNUSUAL"
    })
    void lastMonthsThatAreEmptyOrPartReportedAreNamedAndNotFollowed(int months, int last, double teu, Mark.Kind kind) {
        FittedSeries fitted = monthly(months, t -> t >= months - last ? teu : 1300 + 53 * t % 60);
        assertThat(fitted.forecast(12).points())
                .allSatisfy(point -> assertThat(point.mean()).isCloseTo(1330, withinPercentage(4)));
        assertThat(fitted.marks())
                .containsExactly(new Mark(
                        "test",
                        kind,
                        Frequency.MONTHLY,
                        START.plusMonths(months - last),
                        START.plusMonths(months - 1),
                        null));
    }

    @Test
    void zeroThatLaterMonthsFollowIsStillNoFigure() {
        FittedSeries fitted = monthly(38, t -> t == 35 ? 0 : seasonal(t));
        assertThat(fitted.mean(10)).isCloseTo(seasonal(47), withinPercentage(3));
        assertThat(fitted.marks()).extracting(Mark::kind).containsExactly(Mark.Kind.UNUSUAL);
    }

    @ParameterizedTest
    @CsvSource({"60, 6, 0.3", "60, 8, 2", "60, 3, 0.5", "60, 14, 0.6", "30, 5, 1.6"})
    void stepIsNeitherASeasonNorATrend(int months, int since, double factor) {
        FittedSeries fitted = monthly(months, t -> (seasonal(t) + 53 * t % 30) * (t >= months - since ? factor : 1));
        for (int lead = 1; lead <= 24; lead++) {
            assertThat(fitted.mean(lead)).isCloseTo(factor * (seasonal(months - 1 + lead) + 15), withinPercentage(6));
        }
        assertThat(fitted.marks()).singleElement().satisfies(mark -> {
            assertThat(mark.from()).isEqualTo(START.plusMonths(months - since));
            assertThat(mark.percent()).isCloseTo(100 * (factor - 1), within(8.0));
        });
    }

    @Test
    void portThatFreezesEveryWinterOpensAgain() {
        FittedSeries fitted = monthly(63, t -> t % 12 < 3 ? 0 : 400);
        assertThat(fitted.mean(3)).isCloseTo(400, withinPercentage(2));
        assertThat(fitted.mean(11)).isLessThan(10);
    }

    @Test
    void crisisYearDoesNotComeBack() {
        SplittableRandom random = new SplittableRandom(1);
        FittedSeries fitted =
                monthly(84, t -> seasonal(t) * (t / 12 == 4 ? 0.55 : 1) * (1 + 0.02 * random.nextGaussian()));
        assertThat(IntStream.rangeClosed(1, 12).mapToDouble(fitted::mean).sum()).isCloseTo(12_000, withinPercentage(7));
    }

    @Test
    void freakLastWeekIsNotFollowed() {
        SplittableRandom random = new SplittableRandom(2);
        double[] weeks = IntStream.range(0, 160)
                .mapToDouble(t -> t == 159 ? 1500 : 500 + 10 * random.nextGaussian())
                .toArray();
        assertThat(FittedSeries.fit(TimeSeries.of("weeks", Frequency.WEEKLY, START, weeks), ForecastModel.AUTO)
                        .mean(2))
                .isCloseTo(500, withinPercentage(6));
    }

    @Test
    void rangeHoldsAboutFourOutcomesInFive() {
        SplittableRandom random = new SplittableRandom(3);
        int inside = 0;
        for (int run = 0; run < 25; run++) {
            double[] values = IntStream.range(0, 108)
                    .mapToDouble(t -> seasonal(t) * Math.exp(0.08 * random.nextGaussian()))
                    .toArray();
            List<Point> points = monthly(96, t -> values[t]).forecast(12).points();
            for (int step = 0; step < 12; step++) {
                inside += points.get(step).p10() <= values[96 + step]
                                && values[96 + step] <= points.get(step).p90()
                        ? 1
                        : 0;
            }
        }
        assertThat(inside / 300.0).isBetween(0.74, 0.9);
    }

    @Test
    void backtestNeverSeesWhatItForecasts() {
        Accuracy accuracy = FittedSeries.fit(series(48, t -> t < 36 ? 100 : 200), ForecastModel.AUTO, 12)
                .accuracy();
        Accuracy.PastForecast last = accuracy.pastForecasts().get(23);
        assertThat(last.origin()).isEqualTo(START.plusYears(3));
        assertThat(last.forecast()).isCloseTo(100, within(0.01));
        // An error of 100 in 12 of 24 months, against a yearly change of 100 in 12 of 36.
        assertThat(accuracy.mase()).isCloseTo(1.5, within(1e-3));
        assertThat(accuracy.biasPercent()).isCloseTo(-100.0 / 3, within(0.01));
    }

    @Test
    void anyHistoryGivesAFiniteOrderedForecast() {
        SplittableRandom random = new SplittableRandom(4);
        for (int run = 0; run < 240; run++) {
            double size = Math.pow(10, random.nextInt(-3, 12));
            double zeros = random.nextInt(3) * 0.3;
            double gaps = random.nextInt(3) * 0.3;
            double[] values = random.doubles(1 + random.nextInt(run % 2 == 0 ? 8 : 70))
                    .map(draw -> draw < gaps
                            ? Double.NaN
                            : random.nextDouble() < zeros ? 0 : size * Math.exp(2 * random.nextGaussian()))
                    .toArray();
            TimeSeries series = TimeSeries.of("run " + run, Frequency.values()[random.nextInt(4)], START, values);
            assertThat(FittedSeries.fit(series, ForecastModel.values()[random.nextInt(6)])
                            .forecast(140)
                            .points())
                    .as("%s", series)
                    .allMatch(point -> 0 <= point.p10()
                            && point.p10() <= point.mean()
                            && point.mean() <= point.p90()
                            && Double.isFinite(point.p90()));
        }
    }

    @Test
    void frequencyComesFromTheDatesDespiteGaps() {
        TimeSeries quarters = TimeSeries.of(
                "q",
                Map.of(
                        LocalDate.of(2020, 3, 31),
                        1.0,
                        LocalDate.of(2020, 6, 30),
                        2.0,
                        LocalDate.of(2020, 12, 31),
                        4.0));
        assertThat(quarters.frequency()).isEqualTo(Frequency.QUARTERLY);
        assertThat(quarters.values()).containsExactly(1.0, 2.0, Double.NaN, 4.0);
        assertThatThrownBy(() -> TimeSeries.of("days", Map.of(START, 1.0, START.plusDays(1), 2.0)))
                .hasMessageContaining("sum it to weeks");
    }

    private static double seasonal(int t) {
        return 1000 + 200 * Math.sin(2 * Math.PI * t / 12);
    }

    private static TimeSeries series(int length, IntToDoubleFunction value) {
        return TimeSeries.of(
                "test",
                Frequency.MONTHLY,
                START,
                IntStream.range(0, length).mapToDouble(value).toArray());
    }

    private static FittedSeries monthly(int length, IntToDoubleFunction value) {
        return FittedSeries.fit(series(length, value), ForecastModel.AUTO);
    }
}
