package org.feedernet.forecasting.weekly;

import java.util.Arrays;
import java.util.List;

/**
 * Estimates trends from the changes between quarters, leaving out those across a step. A trend is believed as far as the
 * quarters agree on it: first the line's, then each series' difference from that.
 */
final class Growth {
    private static final int QUARTER = 13;
    private static final int QUARTERS = 16;
    private static final int FEWEST_CHANGES = 5;
    /** About 30% a year. */
    private static final double FASTEST = 0.005;
    /** One series' own trend must stand further above its noise than the line's, as there are many to be lucky. */
    private static final double OWN_CAUTION = 6;

    private Growth() {}

    /** A mean change from one quarter to the next. */
    private record Slope(double mean, double variance) {
        static final Slope UNKNOWN = new Slope(0, Double.POSITIVE_INFINITY);

        /** @param noise the variance of one quarter's logarithm, which cancels between neighbouring changes */
        static Slope of(double[] changes, double noise) {
            double[] known = Arrays.stream(changes).filter(Double::isFinite).toArray();
            int count = known.length;
            if (count < FEWEST_CHANGES) {
                return UNKNOWN;
            }
            double mean = Arrays.stream(known).sum() / count;
            double scatter = Arrays.stream(known)
                            .map(change -> (change - mean) * (change - mean))
                            .sum()
                    / (count - 1);
            return new Slope(mean, Math.max(0.1 * scatter, scatter - 2 * noise) / count + 2 * noise / (count * count));
        }
    }

    static void estimate(List<Track> tracks, int end) {
        List<double[]> changes =
                tracks.stream().map(track -> changes(track, end)).toList();
        double[] shared = new double[QUARTERS];
        double[] weights = new double[QUARTERS];
        double noise = 0;
        double total = 0;
        for (int i = 0; i < tracks.size(); i++) {
            Track track = tracks.get(i);
            for (int quarter = 0; quarter < QUARTERS; quarter++) {
                if (Double.isFinite(changes.get(i)[quarter])) {
                    shared[quarter] += track.weight() * changes.get(i)[quarter];
                    weights[quarter] += track.weight();
                }
            }
            noise += Math.pow(track.weight() * track.noise, 2) / QUARTER;
            total += track.weight();
        }
        Arrays.setAll(shared, quarter -> shared[quarter] / weights[quarter]);
        Slope pooled = Slope.of(shared, noise / (total * total));
        Slope[] own = new Slope[tracks.size()];
        Arrays.setAll(own, i -> Slope.of(changes.get(i), Math.pow(tracks.get(i).noise, 2) / QUARTER));
        double[] differences = Arrays.stream(own)
                .filter(slope -> slope != Slope.UNKNOWN)
                .mapToDouble(slope -> Math.pow(slope.mean - pooled.mean, 2))
                .toArray();
        double between = differences.length < 2
                ? 0
                : Arrays.stream(differences).sum() / differences.length / (differences.length - 1);
        double line =
                pooled.mean * Statistics.signalShare(pooled.mean * pooled.mean, 2 * Math.max(between, pooled.variance));
        for (int i = 0; i < own.length; i++) {
            double difference = own[i].mean - line;
            double growth =
                    line + difference * Statistics.signalShare(difference * difference, OWN_CAUTION * own[i].variance);
            tracks.get(i).growth = Statistics.clamp(growth / QUARTER, -FASTEST, FASTEST);
        }
    }

    /** The logarithm of each quarter over the one before it, the newest first; NaN where either is not known. */
    private static double[] changes(Track track, int end) {
        double[] sums = new double[QUARTERS + 1];
        int[] counts = new int[QUARTERS + 1];
        boolean[] stepped = new boolean[QUARTERS + 1];
        int bound = 1;
        for (int i = 0; i < track.size(); i++) {
            int quarter = (end - 1 - track.weeks[i]) / QUARTER;
            boolean step = i == track.bounds[bound];
            bound += step ? 1 : 0;
            if (quarter <= QUARTERS) {
                sums[quarter] += track.clean[i];
                counts[quarter]++;
                stepped[quarter] |= step;
            }
        }
        double[] changes = new double[QUARTERS];
        Arrays.setAll(
                changes,
                quarter -> track.span() < Band.WEEKS_FOR_A_SEASON
                                || stepped[quarter]
                                || stepped[quarter + 1]
                                || 2 * Math.min(counts[quarter], counts[quarter + 1]) < QUARTER
                        ? Double.NaN
                        : Math.log(sums[quarter] / counts[quarter] / (sums[quarter + 1] / counts[quarter + 1])));
        return changes;
    }
}
