package org.feedernet.model.demand;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.feedernet.model.demand.Uncertainty.TerminalSpread;
import org.feedernet.model.demand.WeeklyDemand.TerminalWeeks;

/** Draws seasons: a log-normal level that drifts with the market and on its own, times the daily simulation. */
final class PathSampler {
    private final WeeklyDemand expected;
    private final Uncertainty uncertainty;
    private final Map<String, TerminalSpread> spreads = new HashMap<>();
    private final DailyPattern[] days;
    private final double[] noiseVariance;

    PathSampler(WeeklyDemand expected, Uncertainty uncertainty) {
        this.expected = expected;
        this.uncertainty = uncertainty;
        uncertainty.terminals().forEach(spread -> spreads.put(spread.terminal(), spread));
        days = new DailyPattern[expected.weeks()];
        Arrays.setAll(days, week -> new DailyPattern(expected.firstWeek().plusWeeks(week), 7));
        noiseVariance = Arrays.stream(days)
                .mapToDouble(week -> Math.pow(week.relativeDeviation(), 2))
                .toArray();
    }

    WeeklyDemand path(int number) {
        long pathSeed = new SplittableRandom(uncertainty.seed() * 1_000_003 + number).nextLong();
        double[] market = drift(new SplittableRandom(pathSeed));
        List<TerminalWeeks> terminals = new ArrayList<>();
        for (TerminalWeeks row : expected.terminals()) {
            TerminalSpread spread = spreads.get(row.terminal());
            if (spread == null) {
                terminals.add(row);
                continue;
            }
            // A stream for each terminal, so that adding one leaves the others' draws alone.
            SplittableRandom random =
                    new SplittableRandom(pathSeed + 1 + row.terminal().hashCode());
            double[] own = drift(random.split());
            terminals.add(new TerminalWeeks(
                    row.terminal(),
                    draw(row.importTeu(), spread.importSpread(), spread, market, own, random.split()),
                    draw(row.exportTeu(), spread.exportSpread(), spread, market, own, random.split())));
        }
        return new WeeklyDemand(expected.firstWeek(), terminals).atLeast(uncertainty.floors());
    }

    private List<Double> draw(
            List<Double> teu,
            List<Double> spread,
            TerminalSpread terminal,
            double[] market,
            double[] own,
            SplittableRandom random) {
        double[] direction = drift(random.split());
        double shared = Math.sqrt(uncertainty.directionCorrelation());
        List<Double> drawn = new ArrayList<>(days.length);
        for (int week = 0; week < days.length; week++) {
            double error = mix(terminal.marketCorrelation(), market[week], mix(shared, own[week], direction[week]));
            double noise = Math.pow(days[week].drawTotal(random), terminal.dailyNoiseFactor());
            double sigma = spread.get(week);
            double factor = terminal.dailyNoiseFactor();
            // Both terms are centred, so that the paths average out at the expected week.
            double excess = sigma * sigma + factor * (factor - 1) * noiseVariance[week];
            drawn.add(sigma == 0 ? teu.get(week) : teu.get(week) * noise * Math.exp(sigma * error - excess / 2));
        }
        return drawn;
    }

    /** A standard normal series in which each week remembers the last. */
    private double[] drift(SplittableRandom random) {
        double[] series = new double[days.length];
        for (int week = 0; week < series.length; week++) {
            double shock = random.nextGaussian();
            series[week] = week == 0 ? shock : mix(uncertainty.persistence(), series[week - 1], shock);
        }
        return series;
    }

    private static double mix(double correlation, double shared, double own) {
        return correlation * shared + Math.sqrt(1 - correlation * correlation) * own;
    }
}
