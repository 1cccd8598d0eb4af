package org.feedernet.forecasting.models;

import java.util.Arrays;

/** Classical decomposition: a seasonal index for each step of the year, against a centred moving average. */
@Deprecated
public final class Seasonality {
    private Seasonality() {}

    /** Whether the series is long enough to tell its seasons from its trend. */
    public static boolean measurable(double[] series, int period) {
        return period > 1 && series.length >= 2 * period;
    }

    /**
     * Indices by position modulo the period, averaging 1 if they multiply and 0 if they add. Missing values are skipped.
     *
     * @param yearWeight what a year counts for against the one before it: above 1 favours recent years
     */
    public static double[] indices(double[] series, int period, boolean multiplicative, double yearWeight) {
        double[] sums = new double[period];
        double[] weights = new double[period];
        int half = period / 2;
        double stepWeight = Math.pow(yearWeight, 1.0 / period);
        double weight = 1;
        for (int t = half; t + half < series.length; t++) {
            double trend = period % 2 == 0 ? -(series[t - half] + series[t + half]) / 2 : 0;
            for (int i = t - half; i <= t + half; i++) {
                trend += series[i];
            }
            trend /= period;
            double index = multiplicative ? series[t] / trend : series[t] - trend;
            weight *= stepWeight;
            if (Double.isFinite(index)) {
                sums[t % period] += weight * index;
                weights[t % period] += weight;
            }
        }
        double neutral = multiplicative ? 1 : 0;
        double[] indices = new double[period];
        Arrays.setAll(indices, i -> weights[i] > 0 ? sums[i] / weights[i] : neutral);
        double mean = Arrays.stream(indices).average().orElse(neutral);
        Arrays.setAll(indices, i -> multiplicative ? indices[i] / mean : indices[i] - mean);
        return indices;
    }

    /** Whether ratios and logarithms of the series are safe. */
    public static boolean positive(double[] series) {
        for (double value : series) {
            if (value <= 0) {
                return false;
            }
        }
        return true;
    }
}
