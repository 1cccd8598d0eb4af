package org.feedernet.forecasting.weekly;

import java.util.Arrays;
import java.util.List;

/** Finds the one or two weeks of a strike or a windfall, by the median of five weeks, which a lasting step passes whole. */
final class OneOffs {
    private static final int WINDOW = 5;
    /** From this noise on, full weeks make up much of the cargo, and a level without them would be too low. */
    static final double NOISY = 0.3;
    /** A week this many standard deviations from its neighbours is a one-off, unless the series has many such. */
    private static final double DEVIATIONS = 4;

    private static final double LEAST_SHARE = 0.3;
    /** Beyond this many a week counts for less and less. */
    private static final double COUNTED_DEVIATIONS = 2.25;

    private final Track track;
    private final double[] medians;
    /** How far each week lies above its median, as a part of the level. */
    private final double[] distances;

    private final double counted;
    private final double limit;

    private OneOffs(Track track) {
        this.track = track;
        int size = track.size();
        medians = medians(track);
        distances = new double[size];
        boolean telling = !track.intermittent() && (size >= 3 || track.row.baseline != null);
        for (int i = 0; telling && i < size; i++) {
            // Among noisy weeks a median may be nearly empty by chance, so the nearby ones have a say.
            double nearby =
                    (medians[Math.max(0, i - WINDOW)] + medians[i] + medians[Math.min(size - 1, i + WINDOW)]) / 3;
            double scale = track.noise > NOISY ? Math.max(medians[i], nearby) : medians[i];
            distances[i] = scale > 0 ? (track.adjusted[i] - medians[i]) / scale : 0;
        }
        double common = size < 40 ? 0 : percentile90(distances);
        counted = Math.max(COUNTED_DEVIATIONS * track.noise, 1.5 * common);
        limit = Math.max(LEAST_SHARE, Math.max(DEVIATIONS * track.noise, 2.5 * common));
    }

    /** Cleans the series of one place. A week that is odd in all of them need not be as odd in each. */
    static void clean(List<Track> place) {
        List<OneOffs> all = place.stream().map(OneOffs::new).toList();
        all.forEach(series -> series.clean(all, 1 / Math.sqrt(all.size())));
    }

    private void clean(List<OneOffs> place, double together) {
        for (int i = 0; i < track.size(); i++) {
            double distance = Math.abs(distances[i]);
            track.oneOff[i] = distance > limit
                    || (distance > Math.max(counted, LEAST_SHARE) && together * limitsPassed(place, i) > 0.9);
            double kept = track.oneOff[i]
                    ? 0
                    : distance <= counted
                            ? 1
                            : counted / distance * (track.noise > NOISY ? 1 : (limit - distance) / (limit - counted));
            track.clean[i] = kept == 1 ? track.adjusted[i] : medians[i] + kept * (track.adjusted[i] - medians[i]);
        }
    }

    /** The sum over a place's series of how far that figure's week lies to its side, each in its own limits. */
    private double limitsPassed(List<OneOffs> place, int figure) {
        double sum = 0;
        for (OneOffs series : place) {
            int same = Arrays.binarySearch(series.track.weeks, track.weeks[figure]);
            sum += same < 0 ? 0 : Math.signum(distances[figure]) * series.distances[same] / series.limit;
        }
        return sum;
    }

    private static double percentile90(double[] values) {
        double[] recent = Arrays.stream(values, Math.max(0, values.length - 104), values.length)
                .map(Math::abs)
                .toArray();
        Arrays.sort(recent);
        return recent[recent.length * 9 / 10];
    }

    /** In a history of under five weeks, the baseline stands in for those before it. */
    private static double[] medians(Track track) {
        double[] values = track.adjusted;
        double[] medians = new double[values.length];
        if (values.length < WINDOW) {
            double[] window = Arrays.copyOf(values, track.row.baseline == null ? values.length : WINDOW);
            Arrays.fill(window, values.length, window.length, track.row.baselineLevel);
            Arrays.fill(medians, Statistics.median(window));
            return medians;
        }
        for (int i = 0; i < values.length; i++) {
            medians[i] = medianOfFive(values, Math.max(0, Math.min(i - 2, values.length - WINDOW)));
        }
        return medians;
    }

    private static double medianOfFive(double[] values, int from) {
        // Neither the lowest nor the highest of four can be the median of five.
        double one = Math.max(Math.min(values[from], values[from + 1]), Math.min(values[from + 2], values[from + 3]));
        double other = Math.min(Math.max(values[from], values[from + 1]), Math.max(values[from + 2], values[from + 3]));
        return Statistics.clamp(values[from + 4], Math.min(one, other), Math.max(one, other));
    }
}
