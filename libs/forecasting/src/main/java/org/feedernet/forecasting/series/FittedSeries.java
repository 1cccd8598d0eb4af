package org.feedernet.forecasting.series;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.feedernet.model.settings.ForecastModel;
import org.feedernet.model.settings.Settings;

/** A series with its models fitted and back-tested. It is immutable, and forecasts any horizon at once. */
public final class FittedSeries {
    private static final List<ForecastModel> COMBINED = List.of(
            ForecastModel.ETS,
            ForecastModel.ARIMA,
            ForecastModel.THETA,
            ForecastModel.NEURAL,
            ForecastModel.SEASONAL_NAIVE);
    /** Older data says little about next year, and only slows the fit. */
    private static final int LONGEST_HISTORY = 600;

    private static final int KEPT_YEARS = 10;

    private final TimeSeries series;
    private final double[] mended;
    private final double[] path;
    private final Spread spread;
    private final Accuracy accuracy;
    private final List<Mark> marks;

    private FittedSeries(
            TimeSeries series, double[] mended, double[] path, Spread spread, Accuracy accuracy, List<Mark> marks) {
        this.marks = marks;
        this.series = series;
        this.mended = mended;
        this.path = path;
        this.spread = spread;
        this.accuracy = accuracy;
    }

    /** Fits with back-test origins a quarter apart, or closer in a short series. */
    public static FittedSeries fit(TimeSeries series, ForecastModel choice) {
        int spacing =
                Math.min(series.frequency().stepsPerYear() / 4, series.values().size() / 12);
        return fit(series, choice, Math.max(1, spacing));
    }

    /** Fits with back-test origins {@code originSpacing} steps apart, counted back from the end. Origins a year
     * apart are for steps that were split from yearly totals, in which no shift of level is sought. */
    public static FittedSeries fit(TimeSeries series, ForecastModel choice, int originSpacing) {
        int period = series.frequency().stepsPerYear();
        boolean wholeYears = originSpacing >= period;
        Reported reported = Reported.of(series, LONGEST_HISTORY);
        int first = reported.first();
        double[] history = reported.history();
        if (history.length == 0) {
            return new FittedSeries(
                    series,
                    new double[0],
                    new double[period],
                    Spread.UNTESTED,
                    Accuracy.untested(series.name(), "closed"),
                    reported.marks());
        }
        List<ForecastModel> names = choice == ForecastModel.AUTO ? COMBINED : List.of(choice);
        Backtest backtest = new Backtest(names, history, period, originSpacing, wholeYears);
        double[] weights = backtest.weights();
        List<Backtest.Trial> trials = backtest.trials(weights);
        List<Accuracy.ModelScore> scores = IntStream.range(0, weights.length)
                .mapToObj(model -> new Accuracy.ModelScore(
                        Settings.label(names.get(model)), weights[model], backtest.mase(backtest.trials(model))))
                .sorted(Comparator.comparingDouble(Accuracy.ModelScore::weight).reversed())
                .toList();
        List<Accuracy.PastForecast> past = backtest.yearByYear(trials).stream()
                .map(trial -> new Accuracy.PastForecast(
                        series.dateOf(first + trial.origin()),
                        series.dateOf(first + trial.step()),
                        trial.forecast(),
                        trial.actual()))
                .toList();
        String model = scores.get(0).weight() > 0.95 ? scores.get(0).model() : "combination";
        double[][] forecasts = new Panel(names, history, period, wholeYears).forecast(history, KEPT_YEARS * period);
        double[] path = Panel.combine(forecasts, weights);
        Mended mended = Mended.of(history, period, wholeYears);
        return new FittedSeries(
                series,
                mended.filled(),
                path,
                ErrorSigns.measure(history, period, trials, forecasts, weights, path),
                new Accuracy(
                        series.name(),
                        model,
                        backtest.mase(trials),
                        backtest.biasPercent(trials),
                        scores,
                        past,
                        series.frequency()),
                reported.marksWith(mended, wholeYears));
    }

    /** The forecast {@code lead} steps after the series' end; from 0 down, the history itself with its gaps filled. */
    public double mean(int lead) {
        if (lead <= 0) {
            return mended.length + lead > 0 ? mended[mended.length - 1 + lead] : 0;
        }
        int period = series.frequency().stepsPerYear();
        return path[lead <= path.length ? lead - 1 : path.length - period + (lead - 1) % period];
    }

    public SeriesForecast forecast(int horizon) {
        List<SeriesForecast.Point> points = new ArrayList<>();
        for (int lead = 1; lead <= horizon; lead++) {
            double mean = mean(lead);
            double factor = Math.exp(
                    Spread.P90 * spread.at((double) lead / series.frequency().stepsPerYear(), mean));
            points.add(new SeriesForecast.Point(
                    series.dateOf(series.values().size() + lead - 1), mean, mean / factor, mean * factor));
        }
        return new SeriesForecast(series.name(), accuracy.model(), points);
    }

    public Spread spread() {
        return spread;
    }

    /** What was mended, left out or taken as closed. */
    public List<Mark> marks() {
        return marks;
    }

    public Accuracy accuracy() {
        return accuracy;
    }
}
