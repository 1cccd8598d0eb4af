package org.feedernet.forecasting.weekly;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Measures how much weeks scatter, from the changes between neighbours, which a step or a season hardly touches. */
final class Noise {
    /** Assumed until the weeks show their own. */
    private static final double USUAL = 0.1;

    private static final double LEAST = 0.01;
    private static final int WEEKS_MEASURED = 104;
    /** A series leans on the line's noise, and the line on the usual one, as much as on this many weeks. */
    private static final double ASSUMED_WORTH = 6;
    /** A change counts as no more than this many times the median change. */
    private static final double FURTHEST = 3.5;
    /** The median change between two weeks of normal noise, in standard deviations. */
    private static final double MEDIAN_CHANGE = 0.954;

    /** In fewer weeks, one freak is in most of a series' changes. */
    private static final int FEWEST_WEEKS = 5;
    /** So many series show the line's noise from their second week on, as most of them have no freak. */
    private static final int MANY_SERIES = 8;

    private Noise() {}

    static void measure(List<Track> tracks) {
        List<double[]> changes = tracks.stream().map(Noise::weeklyChanges).toList();
        double[] medians = changes.stream().mapToDouble(Statistics::median).toArray();
        boolean many = changes.stream().filter(each -> each.length > 0).count() >= MANY_SERIES;
        int[] telling = IntStream.range(0, medians.length)
                .filter(i -> changes.get(i).length > 0 && (many || tracks.get(i).size() >= FEWEST_WEEKS))
                .toArray();
        double lineWeeks =
                Arrays.stream(telling).map(i -> changes.get(i).length).sum()
                        / (2 * Math.sqrt(Math.max(1, telling.length)));
        double lineMedian = Statistics.median(
                Arrays.stream(telling).mapToDouble(i -> medians[i]).toArray());
        double line = towards(lineMedian / MEDIAN_CHANGE, lineWeeks, USUAL);
        for (int i = 0; i < medians.length; i++) {
            double weeks = tracks.get(i).size() < FEWEST_WEEKS ? 0 : changes.get(i).length / 2.0;
            double median = medians[i];
            // Among a few weeks one freak is in half of the changes, so the line has a say in what is too far.
            double limit = FURTHEST * Math.exp(towards(Math.log(median + LEAST), weeks, Math.log(line)));
            double mean = Arrays.stream(changes.get(i))
                    .map(change -> change > 2 * limit ? median : Math.min(limit, change))
                    .average()
                    .orElse(0);
            tracks.get(i).noise =
                    Math.max(LEAST, towards(mean * Statistics.DEVIATIONS_PER_ABSOLUTE / Math.sqrt(2), weeks, line));
        }
    }

    /** Over one week and over two, since cargo that misses one week's ship swells the next. */
    private static double[] weeklyChanges(Track track) {
        double[] values = track.adjusted;
        int first = Math.max(0, values.length - WEEKS_MEASURED);
        double[] changes = new double[2 * (values.length - first)];
        int count = 0;
        for (int lag = 1; lag <= 2; lag++) {
            for (int i = first + lag; i < values.length; i++) {
                if (values[i] + values[i - lag] > 0) {
                    changes[count++] = 2 * Math.abs(values[i] - values[i - lag]) / (values[i] + values[i - lag]);
                }
            }
        }
        return Arrays.copyOf(changes, count);
    }

    private static double towards(double measured, double weeks, double assumed) {
        return (weeks * measured + ASSUMED_WORTH * assumed) / (weeks + ASSUMED_WORTH);
    }
}
