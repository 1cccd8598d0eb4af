package org.feedernet.forecasting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Follows the ratio of actuals to the model's weeks. An ordinary week moves the level a little. An unusual one moves it
 * no more than that, and is forgotten if it stays alone; two in a row move it most of the way, and three all the way.
 */
final class LevelTracker {
    /** The week-to-week noise of the daily simulation, assumed until the actuals show their own. */
    static final double USUAL_NOISE = 0.1;

    /** A cheap network sails nearly full, so a forecast that twitched with every week would keep replacing it. */
    private static final double DEAD_BAND = 0.025;

    private static final double ROUNDING_TEU = 0.5;
    private static final double LEAST_NOISE = 0.05;
    private static final double UNUSUAL_DEVIATIONS = 1.6;
    private static final int WEEKS_TO_MEASURE_NOISE = 8;

    private final double noise;
    private final double gain;
    private final List<Double> unusual = new ArrayList<>();
    private double settled = 1;
    private double level = 1;

    LevelTracker(double noise) {
        this.noise = noise;
        gain = Math.max(0.08, Math.min(0.25, 0.02 / noise));
    }

    /** The relative noise of the ratios, from their week-to-week steps without the largest, which are freaks or shifts. */
    static double noiseOf(double[] ratios) {
        double mean = Arrays.stream(ratios).average().orElse(0);
        if (ratios.length < WEEKS_TO_MEASURE_NOISE || mean == 0) {
            return USUAL_NOISE;
        }
        double step = IntStream.range(1, ratios.length)
                .mapToDouble(i -> Math.abs(ratios[i] - ratios[i - 1]))
                .sorted()
                .limit(ratios.length - 1 - Math.max(2, ratios.length / 10))
                .average()
                .orElse(0);
        // For normal noise this trimmed mean step is close to one standard deviation.
        return Math.max(LEAST_NOISE, step / mean);
    }

    static boolean isAsExpected(double actualTeu, double expectedTeu) {
        return Math.abs(actualTeu - expectedTeu) <= DEAD_BAND * expectedTeu + ROUNDING_TEU;
    }

    double level() {
        return level;
    }

    /** Takes in a week, and returns whether it was as expected, which leaves the level exactly where it had settled. */
    boolean observe(double actualTeu, double modelledTeu) {
        if (isAsExpected(actualTeu, settled * modelledTeu)) {
            unusual.clear();
            level = settled;
            return true;
        }
        if (modelledTeu > 0) {
            follow(actualTeu / modelledTeu);
        }
        return false;
    }

    private void follow(double ratio) {
        double limit = UNUSUAL_DEVIATIONS * noise * Math.max(0.1, settled);
        double surprise = ratio - settled;
        if (Math.abs(surprise) <= limit) {
            unusual.clear();
            settled += gain * surprise;
            level = settled;
            return;
        }
        if (!unusual.isEmpty() && (unusual.get(0) > settled) != (surprise > 0)) {
            unusual.clear();
        }
        unusual.add(ratio);
        unusual.sort(Comparator.comparingDouble(each -> Math.abs(each - settled)));
        switch (unusual.size()) {
            case 1 -> level = settled + gain * Math.copySign(limit, surprise);
            case 2 -> level = settled + 0.6 * (unusual.get(0) - settled);
            default -> {
                settled = unusual.get(1);
                level = settled;
                unusual.clear();
            }
        }
    }
}
