package org.feedernet.forecasting;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.feedernet.forecasting.series.SeriesForecast;
import org.feedernet.forecasting.weekly.FittedWeeks;
import org.feedernet.model.demand.DailyPattern;
import org.feedernet.model.demand.DemandOutlook;
import org.feedernet.model.demand.Uncertainty;
import org.feedernet.model.demand.Uncertainty.TerminalSpread;
import org.feedernet.model.demand.WeeklyDemand;
import org.feedernet.model.demand.WeeklyDemand.TerminalWeeks;
import org.feedernet.model.demand.WeeklyNoise;
import org.feedernet.model.demand.WeeklyVolume;

/** The p10 and p90 of sums of an outlook's series: from their mean and variance, without drawing paths. */
final class Ranges {
    private final WeeklyDemand expected;
    private final Map<String, TerminalSpread> spreads = new HashMap<>();
    private final Map<String, List<WeeklyVolume>> floors = new HashMap<>();
    private final double directionCorrelation;
    private final double[] dailyNoise;

    Ranges(DemandOutlook outlook) {
        expected = outlook.expected();
        Uncertainty uncertainty = outlook.uncertainty();
        directionCorrelation = uncertainty == null ? 0 : uncertainty.directionCorrelation();
        if (uncertainty != null) {
            uncertainty.terminals().forEach(spread -> spreads.put(spread.terminal(), spread));
            floors.putAll(uncertainty.floors().stream().collect(Collectors.groupingBy(WeeklyVolume::terminal)));
        }
        dailyNoise = new double[expected.weeks()];
        Arrays.setAll(
                dailyNoise, week -> new DailyPattern(expected.firstWeek().plusWeeks(week), 7).relativeDeviation());
    }

    List<SeriesForecast.Point> sum(List<TerminalWeeks> rows, List<Direction> directions) {
        double[] booked = new double[expected.weeks()];
        for (TerminalWeeks row : rows) {
            for (WeeklyVolume floor : floors.getOrDefault(row.terminal(), List.of())) {
                int week = expected.nearestIndex(floor.weekStart());
                if (week >= 0 && week < booked.length) {
                    booked[week] += directions.stream()
                            .mapToDouble(direction -> direction.of(floor))
                            .sum();
                }
            }
        }
        return IntStream.range(0, booked.length)
                .mapToObj(week -> point(rows, directions, week, booked[week]))
                .toList();
    }

    /** The variance of a sum whose terms share an error with the market, and another within each terminal. */
    private static final class Variance {
        private double market;
        private double own;

        void add(double[] deviations, double marketCorrelation, double directionCorrelation) {
            double sum = deviations[0] + deviations[1];
            double squares = deviations[0] * deviations[0] + deviations[1] * deviations[1];
            market += marketCorrelation * sum;
            own += (1 - marketCorrelation * marketCorrelation)
                    * (directionCorrelation * sum * sum + (1 - directionCorrelation) * squares);
        }

        double total() {
            return own + market * market;
        }
    }

    private SeriesForecast.Point point(List<TerminalWeeks> rows, List<Direction> directions, int week, double booked) {
        double mean = 0;
        double daily = 0;
        Variance level = new Variance();
        Variance noise = new Variance();
        for (TerminalWeeks row : rows) {
            TerminalSpread terminal = spreads.get(row.terminal());
            WeeklyNoise measured = terminal == null ? null : terminal.weeklyNoise();
            double[] levels = new double[2];
            double[] noises = new double[2];
            for (Direction direction : directions) {
                boolean imports = direction == Direction.IMPORT;
                int side = imports ? 0 : 1;
                double teu = (imports ? row.importTeu() : row.exportTeu()).get(week);
                mean += teu;
                double sigma =
                        terminal == null ? 0 : (imports ? terminal.importSpread() : terminal.exportSpread()).get(week);
                levels[side] = teu * Math.sqrt(Math.expm1(sigma * sigma));
                if (measured != null && sigma > 0) {
                    noises[side] = teu * (imports ? measured.importDeviation() : measured.exportDeviation());
                } else if (terminal != null && sigma > 0) {
                    daily += (teu * teu + levels[side] * levels[side])
                            * Math.expm1(Math.pow(terminal.dailyNoiseFactor() * dailyNoise[week], 2));
                }
            }
            level.add(levels, terminal == null ? 0 : terminal.marketCorrelation(), directionCorrelation);
            if (measured != null) {
                noise.add(noises, measured.marketCorrelation(), measured.directionCorrelation());
            }
        }
        LocalDate date = expected.firstWeek().plusWeeks(week);
        if (mean == 0 || level.total() == 0) {
            return new SeriesForecast.Point(date, mean, mean, mean);
        }
        SeriesForecast.Point range = FittedWeeks.point(
                date,
                mean,
                Math.sqrt(Math.log1p((level.total() + daily) / (mean * mean))),
                Math.sqrt(noise.total()) / mean);
        return new SeriesForecast.Point(
                date,
                mean,
                Math.min(mean, Math.max(booked, Outlooks.rounded(range.p10()))),
                Math.max(mean, Outlooks.rounded(range.p90())));
    }
}
