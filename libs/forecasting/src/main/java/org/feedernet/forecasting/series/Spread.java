package org.feedernet.forecasting.series;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The standard deviation of a forecast's logarithmic error. Its variance grows in a straight line with the lead.
 *
 * @param growthPerYear the variance that a year of lead adds, as a multiple of the variance at no lead
 */
public record Spread(double atNoLead, double growthPerYear) {
    /** The 90th percentile of the standard normal distribution. */
    public static final double P90 = 1.2815515655446004;
    /** Assumed where there is nothing to measure: 10% at once, 20% a year ahead. */
    public static final Spread UNTESTED = new Spread(0.1, 3);

    private static final double WIDEST = 1.2;
    private static final double[] GROWTHS = {0.25, 0.5, 1, 2, 4, 8, 16};
    /** A combination's weights were chosen on the same trials, which flatters its errors. */
    private static final double WIDENING = 1.05;
    private static final double UNTESTED_WORTH_STEPS = 2;

    public double at(double leadYears) {
        return Math.min(WIDEST, atNoLead * Math.sqrt(1 + growthPerYear * Math.max(0, leadYears)));
    }

    /** The spread whose p10 to p90 range would have held 80% of the trials. */
    static Spread of(List<Backtest.Trial> trials, int period) {
        if (trials.isEmpty()) { return UNTESTED; }
        double[] errors = trials.stream().mapToDouble(trial -> Math.abs(logError(trial.forecast(), trial.actual()))).toArray();
        double[] leads = trials.stream().mapToDouble(trial -> (double) trial.lead() / period).toArray();
        double growth = Arrays.stream(GROWTHS).boxed().min(Comparator.comparingDouble(each -> deviance(errors, leads, each))).orElseThrow();
        double[] levelled = IntStream.range(0, errors.length).mapToDouble(i -> errors[i] / Math.sqrt(1 + growth * leads[i])).sorted().toArray();
        double measured = WIDENING * levelled[(int) (0.8 * levelled.length)] / P90;
        // A handful of lucky steps must not promise a narrow range.
        long steps = trials.stream().mapToInt(Backtest.Trial::step).distinct().count();
        double trust = steps >= 12 ? 1 : (double) steps / ((double) steps + UNTESTED_WORTH_STEPS);
        return new Spread(trust * measured + (1 - trust) * Math.max(measured, UNTESTED.atNoLead), growth);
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
