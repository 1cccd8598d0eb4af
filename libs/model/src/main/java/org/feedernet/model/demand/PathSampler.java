package org.feedernet.model.demand;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.feedernet.model.demand.Uncertainty.TerminalSpread;
import org.feedernet.model.demand.WeeklyDemand.TerminalWeeks;

/** Draws seasons: a log-normal level that drifts with the market and on its own, times each week's noise. */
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
        SplittableRandom shared = new SplittableRandom(pathSeed);
        double[] market = drift(shared);
        double[] marketShocks = shocks(shared);
        List<TerminalWeeks> terminals = new ArrayList<>();
        for (TerminalWeeks row : expected.terminals()) {
            TerminalSpread spread = spreads.get(row.terminal());
            terminals.add(spread == null ? row : draw(row, spread, pathSeed, market, marketShocks));
        }
        return new WeeklyDemand(expected.firstWeek(), terminals).atLeast(uncertainty.floors());
    }

    private TerminalWeeks draw(
            TerminalWeeks row, TerminalSpread spread, long pathSeed, double[] market, double[] marketShocks) {
        // A stream for each terminal, so that adding one leaves the others' draws alone.
        SplittableRandom random =
                new SplittableRandom(pathSeed + 1 + row.terminal().hashCode());
        double[] own = drift(random.split());
        SplittableRandom imports = random.split();
        SplittableRandom exports = random.split();
        double[] importErrors = levelErrors(spread, market, own, imports.split());
        double[] exportErrors = levelErrors(spread, market, own, exports.split());
        WeeklyNoise measured = spread.weeklyNoise();
        double[] ownShocks = measured == null ? marketShocks : shocks(random);
        double[] importNoise = measured == null
                ? dailyNoise(spread.dailyNoiseFactor(), imports)
                : weeklyNoise(measured, measured.importDeviation(), marketShocks, ownShocks, imports);
        double[] exportNoise = measured == null
                ? dailyNoise(spread.dailyNoiseFactor(), exports)
                : weeklyNoise(measured, measured.exportDeviation(), marketShocks, ownShocks, exports);
        return new TerminalWeeks(
                row.terminal(),
                drawn(row.importTeu(), spread.importSpread(), importErrors, importNoise),
                drawn(row.exportTeu(), spread.exportSpread(), exportErrors, exportNoise));
    }

    /** Level and noise are both centred, so that the paths average out at the expected week. */
    private static List<Double> drawn(List<Double> teu, List<Double> spread, double[] errors, double[] noise) {
        List<Double> drawn = new ArrayList<>(errors.length);
        for (int week = 0; week < errors.length; week++) {
            double sigma = spread.get(week);
            drawn.add(
                    sigma == 0
                            ? teu.get(week)
                            : teu.get(week) * noise[week] * Math.exp(sigma * errors[week] - sigma * sigma / 2));
        }
        return drawn;
    }

    private double[] levelErrors(TerminalSpread terminal, double[] market, double[] own, SplittableRandom random) {
        double[] errors = drift(random);
        double shared = Math.sqrt(uncertainty.directionCorrelation());
        Arrays.setAll(
                errors, week -> mix(terminal.marketCorrelation(), market[week], mix(shared, own[week], errors[week])));
        return errors;
    }

    private double[] dailyNoise(double factor, SplittableRandom random) {
        double[] noise = new double[days.length];
        for (int week = 0; week < noise.length; week++) {
            noise[week] = Math.pow(days[week].drawTotal(random), factor)
                    * Math.exp(-factor * (factor - 1) * noiseVariance[week] / 2);
        }
        return noise;
    }

    private double[] weeklyNoise(
            WeeklyNoise measured, double deviation, double[] market, double[] own, SplittableRandom random) {
        double[] noise = shocks(random);
        double shared = Math.sqrt(measured.directionCorrelation());
        Arrays.setAll(
                noise,
                week -> WeeklyNoise.factor(
                        deviation,
                        mix(measured.marketCorrelation(), market[week], mix(shared, own[week], noise[week]))));
        return noise;
    }

    /** Independent standard normal draws, one for each week. */
    private double[] shocks(SplittableRandom random) {
        double[] series = new double[days.length];
        for (int week = 0; week < series.length; week++) {
            series[week] = random.nextGaussian();
        }
        return series;
    }

    /** A standard normal series in which each week remembers the last. */
    private double[] drift(SplittableRandom random) {
        double[] series = shocks(random);
        for (int week = 1; week < series.length; week++) {
            series[week] = mix(uncertainty.persistence(), series[week - 1], series[week]);
        }
        return series;
    }

    private static double mix(double correlation, double shared, double own) {
        return correlation * shared + Math.sqrt(1 - correlation * correlation) * own;
    }
}
