package org.feedernet.forecasting.weekly;

/**
 * An exponentially weighted mean of the weeks since the last step.
 *
 * @param age the mean age of those weeks, by which a trend has since moved on
 * @param weeks how many equal weeks it is worth
 */
record Level(double value, double age, double weeks) {
    /** The weight of the newest week in the three memories: about a month, a quarter and a year. */
    static final double QUICK = 0.2;

    static final double STEADY = 0.08;
    static final double SLOW = 0.025;

    /** A baseline counts for this many weeks, until the weeks clearly differ from it. */
    private static final double BASELINE_WORTH = 5;

    /** The square of the standard errors by which the weeks' mean may differ from a baseline that is right. */
    private static final double BY_CHANCE = 3;

    /** Up to this noise, the level before a step counts for nothing. */
    private static final double CALM = 0.2;

    /** @param expected the level before any week was seen; 0 where nothing was expected */
    static Level of(Track track, double gain, double expected) {
        int start = track.bounds[track.bounds.length - 2];
        double sum = 0;
        double weights = 0;
        double squares = 0;
        double ages = 0;
        double weight = 1;
        // Of the newest weeks, a part is still to be taken back.
        double unsettled = track.carryOver;
        for (int i = track.size() - 1; i >= start; i--) {
            if (!track.oneOff[i]) {
                double counted = weight * (1 - unsettled);
                sum += counted * track.clean[i];
                ages += counted * (track.weeks[track.size() - 1] - track.weeks[i]);
                weights += counted;
                squares += counted * counted;
            }
            unsettled *= track.carryOver;
            int gap = i == start ? 1 : track.weeks[i] - track.weeks[i - 1];
            weight *= gap == 1 ? 1 - gain : Math.pow(1 - gain, Math.min(gap, 26));
        }
        if (weights == 0) {
            return new Level(start == 0 && expected > 0 ? expected : track.mean(start, track.size()), 0, 1);
        }
        double before =
                start == 0 ? expected : track.mean(Math.max(track.bounds[track.bounds.length - 3], start - 26), start);
        double prior = before > 0 ? weight * (start == 0 ? worth(track, expected) : worthAcrossAStep(track)) : 0;
        return new Level((sum + prior * before) / (weights + prior), ages / weights, weights * weights / squares);
    }

    /** Among noisy weeks a step is found when it looks largest, so the level before it still counts for some weeks. */
    private static double worthAcrossAStep(Track track) {
        return Math.max(0, track.noise * track.noise - CALM * CALM) / (CALM * CALM);
    }

    private static double worth(Track track, double expected) {
        int size = track.size();
        // Of two weeks the nearer one decides, since the other may be a freak.
        double off = size == 2
                ? Statistics.median(new double[] {track.clean[0], track.clean[1], expected}) / expected - 1
                : track.mean(0, size) / expected - 1;
        double squaredErrors = off * off * size / (track.noise * track.noise);
        return BASELINE_WORTH * Math.exp(-Math.max(0, squaredErrors - BY_CHANCE) * (size - 1) / 8);
    }
}
