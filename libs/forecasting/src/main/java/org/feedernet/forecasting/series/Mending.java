package org.feedernet.forecasting.series;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.feedernet.forecasting.models.Seasonality;

/** Makes a real history fit for the models, using nothing but that history. */
final class Mending {
    private static final double FREAK_DEVIATIONS = 4;

    private Mending() {}

    /** The first step that counts: what comes before is missing, or the zeros of a terminal not yet open. */
    static int opening(double[] series) {
        int first = 0;
        while (first < series.length && !(series[first] > 0)) {
            first++;
        }
        return first;
    }

    /** Whether the series ends in a run of zeros of a quarter or more, and twice as long as any before it. */
    static boolean closed(double[] series, int period) {
        int longest = 0;
        int run = 0;
        for (double value : series) {
            if (value > 0) {
                longest = Math.max(longest, run);
                run = 0;
            } else if (value == 0) {
                run++;
            }
        }
        return run >= Math.max(period == 1 ? 1 : 2, period / 4) && run > 2 * longest;
    }

    /** Fills gaps along a straight line, with the seasons laid on it. The first value is not missing. */
    static double[] filled(double[] series, int period) {
        if (Arrays.stream(series).noneMatch(Double::isNaN)) {
            return series;
        }
        double[] flat = new double[period];
        Arrays.fill(flat, 1);
        double[] filled = interpolated(series, flat);
        // Each pass sees the seasons more clearly, as the filled values stop flattening them.
        for (int pass = 0; pass < 4 && Seasonality.measurable(series, period); pass++) {
            filled = interpolated(series, Seasonality.indices(filled, period, true, 1));
        }
        return filled;
    }

    private static double[] interpolated(double[] series, double[] indices) {
        double[] filled = series.clone();
        int before = 0;
        for (int after = 1; after <= series.length; after++) {
            if (after == series.length || !Double.isNaN(series[after])) {
                double from = adjusted(series, indices, before);
                double to = after == series.length ? from : adjusted(series, indices, after);
                for (int t = before + 1; t < after; t++) {
                    filled[t] = (from + (to - from) * (t - before) / (after - before)) * index(indices, t);
                }
                before = after;
            }
        }
        return filled;
    }

    /** Pulls in values far from their neighbours, such as a strike month. A shift that lasts three steps is kept. */
    static double[] withoutFreaks(double[] series, int period) {
        if (series.length < 12 || !Seasonality.positive(series)) {
            return series;
        }
        boolean seasonal = period > 1 && series.length >= 3 * period;
        if (!seasonal && period > 1 && series.length >= period) {
            // Too few years to tell a freak from a season.
            return series;
        }
        double[] indices = seasonal ? Seasonality.indices(series, period, true, 1.15) : new double[] {1};
        double[] logs = new double[series.length];
        Arrays.setAll(logs, t -> Math.log(adjusted(series, indices, t)));
        double[] steps = IntStream.range(1, logs.length)
                .mapToDouble(t -> Math.abs(logs[t] - logs[t - 1]))
                .sorted()
                .toArray();
        // For normal noise the median step is close to one standard deviation.
        double limit = FREAK_DEVIATIONS * Math.max(0.01, steps[steps.length / 2]);
        double[] calm = series.clone();
        for (int t = 0; t < series.length; t++) {
            int from = Math.max(0, Math.min(t - 2, series.length - 5));
            double[] around = Arrays.copyOfRange(logs, from, from + 5);
            Arrays.sort(around);
            double excess = logs[t] - around[2];
            boolean recurs = seasonal && t >= period && calm[t - period] != series[t - period];
            if (Math.abs(excess) > limit && !recurs) {
                calm[t] *= Math.exp(Math.copySign(limit / 2, excess) - excess);
            }
        }
        return calm;
    }

    private static double adjusted(double[] series, double[] indices, int t) {
        return series[t] / index(indices, t);
    }

    private static double index(double[] indices, int t) {
        double index = indices[t % indices.length];
        return index > 0.05 ? index : 0.05;
    }
}
