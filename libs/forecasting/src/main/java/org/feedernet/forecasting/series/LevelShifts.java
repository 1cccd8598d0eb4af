package org.feedernet.forecasting.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.feedernet.forecasting.models.Seasonality;

/** Finds the sudden, lasting changes of level in a series, so that the models do not learn them as a season or a trend. */
final class LevelShifts {
    private static final int FEWEST_STEPS = 3;
    private static final int STEPS_COMPARED = 6;
    /** Of the logarithm; about a fifth. */
    private static final double LEAST_SHIFT = 0.2;
    /** In standard deviations of the change from one step to the next. */
    private static final double CLEAR = 5;

    /** From this step on, the level is {@code factor} times what it was. */
    record Shift(int step, double factor) {}

    private LevelShifts() {}

    /** @param series without gaps */
    static List<Shift> find(double[] series, int period) {
        List<Shift> shifts = new ArrayList<>();
        if (series.length < 3 * FEWEST_STEPS || !Seasonality.positive(series)) {
            return shifts;
        }
        double[] changes = new double[series.length];
        Arrays.setAll(changes, t -> t == 0 ? 0 : Math.log(series[t] / series[t - 1]));
        double[] levels = withoutSeason(changes, period);
        double least = Math.max(LEAST_SHIFT, CLEAR * deviation(changes, period));
        int start = 0;
        for (int t = FEWEST_STEPS; t + FEWEST_STEPS <= levels.length; t++) {
            if (t - start < FEWEST_STEPS || Math.abs(levels[t] - levels[t - 1]) < least / 2) {
                continue;
            }
            double[] before = Arrays.copyOfRange(levels, Math.max(start, t - STEPS_COMPARED), t);
            double[] after = Arrays.copyOfRange(levels, t, Math.min(levels.length, t + STEPS_COMPARED));
            double old = median(before);
            double shift = median(after) - old;
            boolean sudden = (levels[t] - levels[t - 1]) / shift > 0.5;
            boolean lasting = Arrays.stream(after).limit(FEWEST_STEPS).allMatch(level -> (level - old) / shift > 0.5);
            if (Math.abs(shift) > least && sudden && lasting) {
                shifts.add(new Shift(t, Math.exp(shift)));
                start = t;
            }
        }
        return shifts;
    }

    /** The series as if it had always been at its last level. */
    static double[] spliced(double[] series, List<Shift> shifts) {
        double[] spliced = series.clone();
        for (Shift shift : shifts) {
            for (int t = 0; t < shift.step(); t++) {
                spliced[t] *= shift.factor();
            }
        }
        return spliced;
    }

    /** The logarithms, less the change that is usual at each time of the year: the median, which one shift leaves alone. */
    private static double[] withoutSeason(double[] changes, int period) {
        double[] usual = new double[period];
        Arrays.setAll(usual, slot -> {
            double[] years = IntStream.iterate(slot == 0 ? period : slot, t -> t < changes.length, t -> t + period)
                    .mapToDouble(t -> changes[t])
                    .toArray();
            // Of two years, only what both show is a season.
            return years.length < 2
                    ? 0
                    : median(
                            years.length == 2
                                    ? DoubleStream.concat(Arrays.stream(years), DoubleStream.of(0))
                                            .toArray()
                                    : years);
        });
        double[] levels = new double[changes.length];
        for (int t = 1; t < levels.length; t++) {
            levels[t] = levels[t - 1] + changes[t] - usual[t % period];
        }
        return levels;
    }

    private static double deviation(double[] changes, int period) {
        boolean yearOnYear = changes.length > 2 * period;
        double[] sizes = IntStream.range(yearOnYear ? period + 1 : 1, changes.length)
                .mapToDouble(t -> Math.abs(yearOnYear ? (changes[t] - changes[t - period]) / Math.sqrt(2) : changes[t]))
                .toArray();
        // Half of a normal distribution lies within 0.6745 standard deviations.
        return median(sizes) / 0.6745;
    }

    private static double median(double[] values) {
        return new Median().evaluate(values);
    }
}
