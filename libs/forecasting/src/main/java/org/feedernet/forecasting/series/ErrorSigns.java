package org.feedernet.forecasting.series;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Measures the signs that a {@link Spread} rests on. */
final class ErrorSigns {
    private static final double HALF_LIFE_YEARS = 2;

    // A sign that cannot be measured is taken at its median ratio to the near error in the calibration series.
    private static final double FAR_PER_NEAR = 1.3;
    private static final double YEARLY_PER_NEAR = 1.4;
    private static final double DISAGREEMENT_PER_NEAR = 0.66;

    private static final int TRUSTED_STEPS = 12;
    private static final double UNTESTED_WORTH_STEPS = 2;

    private ErrorSigns() {}

    /** A forecast, or an earlier year, beside what came. */
    private record Pair(double expected, double actual, double weight) {}

    /**
     * @param trials of the combination
     * @param forecasts each model's, after the history
     * @param combined those forecasts, weighted
     */
    static Spread measure(
            double[] history,
            int period,
            List<Backtest.Trial> trials,
            double[][] forecasts,
            double[] weights,
            double[] combined) {
        OptionalDouble measured = typical(trials.stream()
                .filter(trial -> trial.lead() <= Spread.nearSteps(period))
                .map(trial -> new Pair(
                        trial.forecast(),
                        trial.actual(),
                        Math.pow(0.5, (history.length - trial.step()) / (HALF_LIFE_YEARS * period)))));
        if (measured.isEmpty()) {
            measured = typical(trials.stream().map(ErrorSigns::unweighted));
        }
        if (measured.isEmpty()) {
            return Spread.UNTESTED;
        }
        double near = measured.getAsDouble();
        double far = typical(
                        trials.stream().filter(trial -> trial.lead() > period).map(ErrorSigns::unweighted))
                .orElse(FAR_PER_NEAR * near);
        double yearly = typical(IntStream.range(period, history.length)
                        .mapToObj(step -> new Pair(history[step - period], history[step], 1)))
                .orElse(YEARLY_PER_NEAR * near);
        double disagreement =
                disagreement(forecasts, weights, combined, 2 * period).orElse(DISAGREEMENT_PER_NEAR * near);

        // A handful of lucky steps must not promise a narrow range.
        long steps = trials.stream().mapToInt(Backtest.Trial::step).distinct().count();
        double doubt = steps >= TRUSTED_STEPS ? 0 : UNTESTED_WORTH_STEPS / (steps + UNTESTED_WORTH_STEPS);
        return new Spread(
                doubted(near, Spread.UNTESTED.nearError(), doubt),
                doubted(far, Spread.UNTESTED.farError(), doubt),
                doubted(yearly, Spread.UNTESTED.yearlyChange(), doubt),
                doubted(disagreement, Spread.UNTESTED.disagreement(), doubt),
                (double) history.length / period,
                period,
                trials.stream()
                        .mapToDouble(Backtest.Trial::forecast)
                        .filter(forecast -> forecast > 0)
                        .average()
                        .orElse(0));
    }

    private static Pair unweighted(Backtest.Trial trial) {
        return new Pair(trial.forecast(), trial.actual(), 1);
    }

    /**
     * The square of the mean root of the errors, which one crisis sways less than a mean. Expecting nothing where nothing
     * came says little of the steps that have cargo, and is left out, as are gaps.
     */
    private static OptionalDouble typical(Stream<Pair> pairs) {
        List<Pair> telling =
                pairs.filter(pair -> pair.expected() + pair.actual() > 0).toList();
        double roots = telling.stream()
                .mapToDouble(
                        pair -> pair.weight() * Math.sqrt(Math.abs(Spread.logError(pair.expected(), pair.actual()))))
                .sum();
        return telling.isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(Math.pow(
                        roots / telling.stream().mapToDouble(Pair::weight).sum(), 2));
    }

    private static OptionalDouble disagreement(double[][] forecasts, double[] weights, double[] combined, int steps) {
        return IntStream.range(0, weights.length > 1 ? steps : 0)
                .filter(step -> combined[step] > 0)
                .mapToDouble(step -> Math.sqrt(IntStream.range(0, weights.length)
                        .mapToDouble(model ->
                                weights[model] * Math.pow(Spread.logError(combined[step], forecasts[model][step]), 2))
                        .sum()))
                .average();
    }

    private static double doubted(double measured, double untested, double doubt) {
        return measured + doubt * Math.max(0, untested - measured);
    }
}
