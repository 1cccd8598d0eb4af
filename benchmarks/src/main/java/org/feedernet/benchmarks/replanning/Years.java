package org.feedernet.benchmarks.replanning;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.feedernet.model.demand.WeeklyDemand;

/** Years of weekly cargo, made from one that is given. */
final class Years {
    private static final double LEVEL = 0.05;
    private static final double TREND_A_YEAR = 0.15;
    private static final double WALK_A_WEEK = 0.015;
    private static final double NOISE_ON_SWINGS = 0.08;
    private static final double NOISE_ON_A_MEAN = 0.13;

    private Years() {}

    /**
     * Each terminal gets a level, a trend and a random walk of its own, and each week its noise; all are standard deviations of
     * logarithms.
     *
     * @param swings whether to keep the given year's ups and downs, or only each series' mean
     */
    static WeeklyDemand generated(WeeklyDemand given, long seed, boolean swings) {
        SplittableRandom random = new SplittableRandom(seed);
        List<WeeklyDemand.TerminalWeeks> terminals = new ArrayList<>();
        for (WeeklyDemand.TerminalWeeks terminal : given.terminals()) {
            double level = LEVEL * random.nextGaussian();
            double trend = TREND_A_YEAR * random.nextGaussian();
            double[] drift = new double[given.weeks()];
            for (int week = 0; week < drift.length; week++) {
                level += WALK_A_WEEK * random.nextGaussian();
                drift[week] = level + trend * week / 52;
            }
            terminals.add(new WeeklyDemand.TerminalWeeks(
                    terminal.terminal(),
                    series(terminal.importTeu(), drift, swings, random),
                    series(terminal.exportTeu(), drift, swings, random)));
        }
        return new WeeklyDemand(given.firstWeek(), terminals);
    }

    /** The first weeks of a year, in which some terminals' cargo is multiplied from one week up to another. */
    static WeeklyDemand shocked(
            WeeklyDemand year, int weeks, Collection<String> terminals, double factor, int from, int until) {
        return WeeklyDemand.of(
                year.firstWeek(),
                IntStream.range(0, weeks)
                        .mapToObj(week -> year.week(week)
                                .times(terminal ->
                                        week >= from && week < until && terminals.contains(terminal) ? factor : 1))
                        .toList());
    }

    private static List<Double> series(List<Double> given, double[] drift, boolean swings, SplittableRandom random) {
        double mean = given.stream().mapToDouble(Double::doubleValue).average().orElse(0);
        double noise = swings ? NOISE_ON_SWINGS : NOISE_ON_A_MEAN;
        return IntStream.range(0, drift.length)
                .mapToObj(week ->
                        (swings ? given.get(week) : mean) * Math.exp(drift[week] + noise * random.nextGaussian()))
                .toList();
    }
}
