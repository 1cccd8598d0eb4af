package org.feedernet.forecasting.weekly;

import java.util.List;

/**
 * Measures how much of a week's surprise the next week takes back. A ship that berths on Monday instead of Sunday empties
 * one week and swells the next, and says nothing of the level.
 */
final class CarryOver {
    private static final double MOST = 0.6;
    /** A series leans on the line's figure, and the line on 0, as much as on this many weeks. */
    private static final double ASSUMED_WORTH_WEEKS = 200;

    private CarryOver() {}

    static void measure(List<Track> tracks) {
        double[] own = tracks.stream().mapToDouble(CarryOver::correlation).toArray();
        double sum = 0;
        double weeks = 0;
        for (int i = 0; i < own.length; i++) {
            sum += tracks.get(i).size() * own[i];
            weeks += tracks.get(i).size();
        }
        double line = sum / (weeks + ASSUMED_WORTH_WEEKS * Math.sqrt(own.length));
        for (int i = 0; i < own.length; i++) {
            Track track = tracks.get(i);
            double negative =
                    -(track.size() * own[i] + ASSUMED_WORTH_WEEKS * line) / (track.size() + ASSUMED_WORTH_WEEKS);
            // A share s that is taken back gives neighbouring weeks a correlation of -s / (1 + s * s).
            track.carryOver = Statistics.clamp(negative * (1 + 2 * negative * negative), 0, MOST);
        }
    }

    /** Between neighbouring weeks: negative where they differ more than weeks that are three and four apart. */
    private static double correlation(Track track) {
        double near = 0;
        double far = 0;
        for (int level = 0; level + 1 < track.bounds.length; level++) {
            for (int i = track.bounds[level] + 4; i < track.bounds[level + 1]; i++) {
                double scale = Math.pow(
                        track.mean(Math.max(track.bounds[level], i - 8), Math.min(track.bounds[level + 1], i + 5)), 2);
                if (scale > 0) {
                    near += Math.pow(track.clean[i] - track.clean[i - 1], 2) / scale;
                    far += (Math.pow(track.clean[i] - track.clean[i - 3], 2)
                                    + Math.pow(track.clean[i] - track.clean[i - 4], 2))
                            / (2 * scale);
                }
            }
        }
        return far == 0 ? 0 : Statistics.clamp(1 - near / far, -1, 1);
    }

    /** The part of the newest week that the next will take back, as a multiple of the level. */
    static double owed(Track track, double level) {
        int size = track.size();
        double surprise = 0;
        for (int i = Math.max(track.bounds[track.bounds.length - 2], size - 4); i < size && level > 0; i++) {
            surprise = track.clean[i] / level - 1 + track.carryOver * surprise;
        }
        return Statistics.clamp(track.carryOver * surprise, -MOST, MOST);
    }
}
