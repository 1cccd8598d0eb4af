package org.feedernet.forecasting.weekly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A combination of the weekly models.
 *
 * @param shares of the {@link #LEVELS}; they add up to 1
 * @param trend the part of the estimated trend that is carried on
 */
record Mix(double[] shares, double trend) {
    /** The line's level is a series' steady one, moved as the whole line has lately moved. */
    static final List<String> LEVELS = List.of("quick-level", "steady-level", "slow-level", "line-level");

    /** What is expected to do best over the next weeks, and months ahead, before any back-test. */
    static final Mix NEAR = new Mix(new double[] {0.25, 0.4, 0.25, 0.1}, 0.7);

    static final Mix FAR = new Mix(new double[] {0.15, 0.4, 0.35, 0.1}, 0.7);

    /** Those that the back-test chooses among. */
    static final List<Mix> CANDIDATES = candidates();

    /** The mean of some mixes, with weights that add up to 1. */
    static Mix mean(List<Mix> mixes, double... weights) {
        double[] shares = new double[LEVELS.size()];
        double trend = 0;
        for (int i = 0; i < weights.length; i++) {
            for (int model = 0; model < shares.length; model++) {
                shares[model] += weights[i] * mixes.get(i).shares[model];
            }
            trend += weights[i] * mixes.get(i).trend;
        }
        return new Mix(shares, trend);
    }

    /** One level alone. */
    static Mix only(int model, double trend) {
        double[] shares = new double[LEVELS.size()];
        shares[model] = 1;
        return new Mix(shares, trend);
    }

    /** The logarithm of how likely this mix is to be the best, where {@code expected} is the likeliest. */
    double logPrior(Mix expected) {
        double distance = Math.pow((trend - expected.trend) / 0.5, 2);
        for (int model = 0; model < shares.length; model++) {
            distance += Math.pow((shares[model] - expected.shares[model]) / 0.3, 2);
        }
        return -distance / 2;
    }

    private static List<Mix> candidates() {
        List<Mix> mixes = new ArrayList<>();
        for (int quick = 0; quick <= 3; quick++) {
            for (int slow = 0; quick + slow <= 3; slow++) {
                for (int line = 0; quick + slow + line <= 3; line++) {
                    double[] shares = Arrays.stream(new double[] {quick, 3 - quick - slow - line, slow, line})
                            .map(thirds -> thirds / 3)
                            .toArray();
                    mixes.add(new Mix(shares, 0));
                    mixes.add(new Mix(shares, 1));
                }
            }
        }
        return List.copyOf(mixes);
    }
}
