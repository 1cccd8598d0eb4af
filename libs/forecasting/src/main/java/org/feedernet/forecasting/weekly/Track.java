package org.feedernet.forecasting.weekly;

import java.util.Arrays;
import java.util.stream.IntStream;

/** One series while it is being fitted: the weeks that count, with the gaps closed up, and what is known of them so far. */
final class Track {
    /** Older weeks say little of next year's. */
    static final int LONGEST_WEEKS = 261;

    final Row row;
    final Zeros zeros;
    /** The week of each figure. */
    final int[] weeks;
    /** The figures over the shape that the baseline lends. */
    final double[] given;
    /** Those over the season too. */
    final double[] adjusted;
    /** Those with each one-off replaced by its neighbours' level. */
    final double[] clean;

    final boolean[] oneOff;
    /** The logarithm of the season is the sum of each coefficient times its term. */
    final double[] coefficients = new double[Band.TERMS];

    /** The figures at which a level starts, and then their count: {0, n} without a step. */
    int[] bounds;

    double baselineWeight = 1;
    double dayWeight = 1;
    /** A week's standard deviation, as a part of its level. */
    double noise;
    /** The logarithm of a week's level over the last. */
    double growth;
    /** The part of a week's surprise that the next week takes back. */
    double carryOver;

    Track(Row row, int end, Zeros zeros) {
        this.row = row;
        this.zeros = zeros;
        weeks = IntStream.range(Math.max(0, end - LONGEST_WEEKS), end)
                .filter(this::counts)
                .toArray();
        given = new double[weeks.length];
        adjusted = new double[weeks.length];
        clean = new double[weeks.length];
        oneOff = new boolean[weeks.length];
        bounds = new int[] {0, weeks.length};
        borrow(1, 1);
    }

    /** Whether the week has a figure that tells of the level. */
    boolean counts(int week) {
        return !Double.isNaN(row.values[week])
                && zeros.kindOf(week) == null
                && !(row.values[week] == 0 && zeros.outOfSeason()[week % 52])
                && !row.baselineIsOutOfSeason(week);
    }

    int size() {
        return weeks.length;
    }

    /** The weeks from its first figure to its last. */
    int span() {
        return size() == 0 ? 0 : weeks[size() - 1] - weeks[0] + 1;
    }

    /** Whether so many weeks are empty that no single one, full or empty, is news. */
    boolean intermittent() {
        return size() >= 8 && Arrays.stream(given).filter(value -> value == 0).count() > 0.3 * size();
    }

    /** How much its evidence counts among the line's: less for a noisy series, but no calm one drowns the rest. */
    double weight() {
        return 1 / (noise * noise + 0.01);
    }

    void borrow(double newBaselineWeight, double newDayWeight) {
        baselineWeight = newBaselineWeight;
        dayWeight = newDayWeight;
        for (int i = 0; i < weeks.length; i++) {
            double log = baselineWeight * row.baselineLog(weeks[i]) + dayWeight * row.dayLog(weeks[i]);
            given[i] = log == 0 ? row.values[weeks[i]] : row.values[weeks[i]] / Math.exp(log);
            adjusted[i] = given[i];
        }
    }

    /** Its fullest week over that week's level; infinite until it has seen a year. */
    double peak() {
        double peak = 1;
        for (int level = 0; level + 1 < bounds.length; level++) {
            double mean = Arrays.stream(given, bounds[level], bounds[level + 1])
                    .average()
                    .orElse(0);
            for (int i = bounds[level]; mean > 0 && i < bounds[level + 1]; i++) {
                peak = Math.max(peak, given[i] / mean);
            }
        }
        return span() < 52 ? Double.POSITIVE_INFINITY : peak;
    }

    /** The mean of the clean figures from one up to another. */
    double mean(int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += clean[i];
        }
        return sum / Math.max(1, to - from);
    }
}
