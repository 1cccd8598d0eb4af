package org.feedernet.forecasting.weekly;

import java.util.Arrays;

/** Small sums that the weekly models share. */
final class Statistics {
    /** The standard deviation of a normal distribution over its mean absolute deviation. */
    static final double DEVIATIONS_PER_ABSOLUTE = Math.sqrt(Math.PI / 2);

    private Statistics() {}

    static double clamp(double value, double lowest, double highest) {
        return Math.max(lowest, Math.min(highest, value));
    }

    /** Sorts the values; 0 where there are none. */
    static double median(double[] values) {
        Arrays.sort(values);
        return values.length == 0 ? 0 : (values[values.length / 2] + values[(values.length - 1) / 2]) / 2;
    }

    /** The part of an estimate that is not noise, given its square and its variance (James and Stein, 1961). */
    static double signalShare(double square, double variance) {
        return square > variance ? 1 - variance / square : 0;
    }

    /** Weights that add up to 1, each in proportion to the exponential of its logarithm. */
    static double[] shares(double[] logs) {
        double highest = Arrays.stream(logs).max().orElse(0);
        double[] shares = new double[logs.length];
        double total = 0;
        for (int i = 0; i < shares.length; i++) {
            shares[i] = Math.exp(logs[i] - highest);
            total += shares[i];
        }
        for (int i = 0; i < shares.length; i++) {
            shares[i] /= total;
        }
        return shares;
    }
}
