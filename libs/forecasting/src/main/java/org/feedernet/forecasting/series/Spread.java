package org.feedernet.forecasting.series;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The standard deviation of a forecast's logarithmic error. Its variance grows in a straight line with the lead, and it
 * is a little wider for a small volume than for a large one.
 *
 * @param atNoLead for a step of the usual size
 * @param growthPerYear the variance that a year of lead adds, as a multiple of the variance at no lead
 * @param usualSize the mean forecast of the back-test; 0 where there was none
 */
public record Spread(double atNoLead, double growthPerYear, double usualSize) {
    /** The 90th percentile of the standard normal distribution. */
    public static final double P90 = 1.2815515655446004;
    /** Assumed where there is nothing to measure: 10% at once, 20% a year ahead. */
    public static final Spread UNTESTED = new Spread(0.1, 3, 0);

    private static final double WIDEST = 1.2;
    private static final double[] GROWTHS = {0.25, 0.5, 1, 2, 4, 8, 16};
    private static final double UNTESTED_WORTH_STEPS = 2;

    // These four gave the best interval score over six windows inside the training data of the tourism series.
    private static final double SIZE_POWER = 0.25;
    private static final double HALF_LIFE_YEARS = 3;
    private static final double QUANTILE = 0.6;
    private static final double WIDENING = 1.08;

    /** The {@link #QUANTILE} of the size of a standard normal error. */
    private static final double NORMAL_QUANTILE = 0.8416212335729143;

    private record Miss(double size, double weight) {}

    /** The spread of a step that is forecast at {@code size}. */
    public double at(double leadYears, double size) {
        return Math.min(
                WIDEST, atNoLead * Math.sqrt(1 + growthPerYear * Math.max(0, leadYears)) * sizeFactor(size, usualSize));
    }

    /** The spread that explains the trials' errors; recent ones count for more, and the largest for no more than others. */
    static Spread of(List<Backtest.Trial> trials, int period) {
        // Forecasting nothing where nothing came says little of the steps that have cargo.
        List<Backtest.Trial> telling = trials.stream()
                .filter(trial -> trial.forecast() > 0 || trial.actual() > 0)
                .toList();
        if (telling.isEmpty()) {
            return UNTESTED;
        }
        double[] errors = telling.stream()
                .mapToDouble(trial -> Math.abs(logError(trial.forecast(), trial.actual())))
                .toArray();
        double[] leads = telling.stream()
                .mapToDouble(trial -> (double) trial.lead() / period)
                .toArray();
        double growth = Arrays.stream(GROWTHS)
                .boxed()
                .min(Comparator.comparingDouble(each -> deviance(errors, leads, each)))
                .orElseThrow();
        double usual =
                telling.stream().mapToDouble(Backtest.Trial::forecast).average().orElse(0);
        int lastStep = telling.stream().mapToInt(Backtest.Trial::step).max().orElse(0);
        List<Miss> misses = IntStream.range(0, errors.length)
                .mapToObj(i -> new Miss(
                        errors[i]
                                / Math.sqrt(1 + growth * leads[i])
                                / sizeFactor(telling.get(i).forecast(), usual),
                        Math.pow(0.5, (lastStep - telling.get(i).step()) / (HALF_LIFE_YEARS * period))))
                .sorted(Comparator.comparingDouble(Miss::size))
                .toList();
        double measured = WIDENING * quantile(misses) / NORMAL_QUANTILE;
        // A handful of lucky steps must not promise a narrow range.
        double steps = (double)
                telling.stream().mapToInt(Backtest.Trial::step).distinct().count();
        double trust = steps >= 12 ? 1 : steps / (steps + UNTESTED_WORTH_STEPS);
        return new Spread(trust * measured + (1 - trust) * Math.max(measured, UNTESTED.atNoLead), growth, usual);
    }

    private static double quantile(List<Miss> sorted) {
        double remaining = QUANTILE * sorted.stream().mapToDouble(Miss::weight).sum();
        int at = 0;
        while (at < sorted.size() - 1 && remaining > sorted.get(at).weight()) {
            remaining -= sorted.get(at++).weight();
        }
        return sorted.get(at).size();
    }

    private static double sizeFactor(double size, double usualSize) {
        return usualSize == 0 ? 1 : Math.pow(Math.max(0.01, size / usualSize), -SIZE_POWER);
    }

    /** The logarithm of actual over forecast, kept finite where either is zero. */
    public static double logError(double forecast, double actual) {
        double least = 0.05 * Math.max(forecast, actual);
        return least == 0 ? 0 : Math.log(Math.max(least, actual) / Math.max(least, forecast));
    }

    /** Minus the log likelihood of Laplace errors, which a single crisis sways less than normal ones. */
    private static double deviance(double[] errors, double[] leads, double growth) {
        double sum = 1e-12;
        double logScales = 0;
        for (int i = 0; i < errors.length; i++) {
            double scale = Math.sqrt(1 + growth * leads[i]);
            sum += errors[i] / scale;
            logScales += Math.log(scale);
        }
        return errors.length * Math.log(sum) + logScales;
    }
}
