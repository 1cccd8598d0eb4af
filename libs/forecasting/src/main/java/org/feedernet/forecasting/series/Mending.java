package org.feedernet.forecasting.series;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.feedernet.forecasting.models.Seasonality;

/** Makes a real history fit for the models, using nothing but that history. */
final class Mending {
    private static final double FREAK_DEVIATIONS = 4;
    private static final double RARE = 0.1;

    private Mending() {}

    /** The first step that counts: what comes before is missing, or the zeros of a terminal not yet open. */
    static int opening(double[] series) {
        int first = 0;
        while (first < series.length && !(series[first] > 0)) {
            first++;
        }
        return first;
    }

    /** Whether a step is one of a few lone zeros, which no other year has at that time: a stoppage, or a figure never given. */
    static IntPredicate strayZeros(double[] series, int period) {
        boolean rare = Arrays.stream(series).filter(value -> value == 0).count() <= RARE * series.length;
        return t -> rare
                && series[t] == 0
                && !(t >= period && series[t - period] == 0)
                && !(t + period < series.length && series[t + period] == 0);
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
    static double[] withoutFreaks(double[] series, int period, boolean wholeYears) {
        if (series.length < 12 || !Seasonality.positive(series)) {
            return series;
        }
        boolean seasonal = period > 1 && series.length >= 3 * period;
        // With so few years, only another year's same step can tell a freak from a season.
        boolean young = !seasonal && period > 1 && series.length >= period;
        if (young && wholeYears) {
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
            double excess = excess(logs, t);
            int otherYear = t >= period ? t - period : t + period;
            boolean recurs = seasonal && t >= period && calm[t - period] != series[t - period];
            if (young
                    && (otherYear >= series.length
                            || Math.abs(excess - excess(logs, otherYear)) < Math.max(limit, 0.7 * Math.abs(excess)))) {
                continue;
            }
            if (Math.abs(excess) > limit && !recurs) {
                // A figure that is wildly off does not even tell which way the truth lies.
                double kept = wholeYears || Math.abs(excess) < 2 * limit ? limit / 2 : 0;
                calm[t] *= Math.exp(Math.copySign(kept, excess) - excess);
            }
        }
        return calm;
    }

    /** Over the median of the five steps around. */
    private static double excess(double[] logs, int t) {
        int from = Math.max(0, Math.min(t - 2, logs.length - 5));
        double[] around = Arrays.copyOfRange(logs, from, from + 5);
        Arrays.sort(around);
        return logs[t] - around[2];
    }

    private static double adjusted(double[] series, double[] indices, int t) {
        return series[t] / index(indices, t);
    }

    private static double index(double[] indices, int t) {
        double index = indices[t % indices.length];
        return index > 0.05 ? index : 0.05;
    }
}
