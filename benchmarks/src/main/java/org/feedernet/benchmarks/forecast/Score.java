package org.feedernet.benchmarks.forecast;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.feedernet.forecasting.series.FittedSeries;
import org.feedernet.forecasting.series.SeriesForecast;
import org.feedernet.forecasting.series.TimeSeries;
import org.feedernet.model.settings.ForecastModel;
import org.feedernet.model.settings.Settings;

/** Sums of errors over forecasts of held-out steps. */
record Score(
        int forecasts, double mase, int steps, double absoluteError, double actual, int inRange, double intervalScore) {
    static final Score NONE = new Score(0, 0, 0, 0, 0, 0, 0);

    /** Fits the steps before {@code origin} and scores the {@code horizon} after them. */
    static Score of(TimeSeries series, int origin, int horizon, Function<TimeSeries, FittedSeries> fit) {
        List<Double> values = series.values();
        int period = series.frequency().stepsPerYear();
        int lag = origin > period ? period : 1;
        double scale = IntStream.range(lag, origin)
                .mapToDouble(t -> Math.abs(values.get(t) - values.get(t - lag)))
                .filter(Double::isFinite)
                .average()
                .orElseThrow();
        List<SeriesForecast.Point> points =
                fit.apply(series.head(origin)).forecast(horizon).points();
        Score score = NONE;
        for (int step = 0; step < horizon; step++) {
            double outcome = values.get(origin + step);
            SeriesForecast.Point point = points.get(step);
            if (!Double.isNaN(outcome)) {
                score = score.plus(new Score(
                        0,
                        0,
                        1,
                        Math.abs(point.mean() - outcome),
                        outcome,
                        point.p10() <= outcome && outcome <= point.p90() ? 1 : 0,
                        intervalScore(point, outcome) / scale));
            }
        }
        return score.plus(new Score(1, score.meanError() / scale, 0, 0, 0, 0, 0));
    }

    /** The range's width, and ten times the distance of an outcome outside it: least for a true p10 and p90. */
    private static double intervalScore(SeriesForecast.Point point, double outcome) {
        return point.p90() - point.p10() + 10 * Math.max(0, Math.max(point.p10() - outcome, outcome - point.p90()));
    }

    Score plus(Score other) {
        return new Score(
                forecasts + other.forecasts,
                mase + other.mase,
                steps + other.steps,
                absoluteError + other.absoluteError,
                actual + other.actual,
                inRange + other.inRange,
                intervalScore + other.intervalScore);
    }

    double meanError() {
        return absoluteError / steps;
    }

    void print(ForecastModel model, double seconds) {
        System.out.printf(
                Locale.ROOT,
                "  %-15s MASE %.3f   mean error %10.1f (%5.2f%%)   within p10-p90 %4.1f%%   interval score %.2f   %5.1f s%n",
                Settings.label(model),
                mase / forecasts,
                meanError(),
                100 * absoluteError / actual,
                100.0 * inRange / steps,
                intervalScore / steps,
                seconds);
    }

    /** Scores every case with one model on all cores, and prints the sum. */
    static <T> Score measure(ForecastModel model, List<T> cases, Function<T, Score> score) {
        long start = System.nanoTime();
        Score sum = cases.parallelStream().map(score).reduce(NONE, Score::plus);
        sum.print(model, (System.nanoTime() - start) / 1e9);
        return sum;
    }
}
