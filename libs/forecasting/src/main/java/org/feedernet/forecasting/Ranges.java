package org.feedernet.forecasting;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.feedernet.forecasting.series.SeriesForecast;
import org.feedernet.forecasting.series.Spread;
import org.feedernet.model.demand.DailyPattern;
import org.feedernet.model.demand.DemandOutlook;
import org.feedernet.model.demand.Uncertainty;
import org.feedernet.model.demand.Uncertainty.TerminalSpread;
import org.feedernet.model.demand.WeeklyDemand;
import org.feedernet.model.demand.WeeklyDemand.TerminalWeeks;
import org.feedernet.model.demand.WeeklyVolume;

/** The p10 and p90 of sums of an outlook's series: the log-normal with their mean and variance, without drawing paths. */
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

    private SeriesForecast.Point point(List<TerminalWeeks> rows, List<Direction> directions, int week, double booked) {
        double mean = 0;
        double market = 0;
        double variance = 0;
        for (TerminalWeeks row : rows) {
            TerminalSpread terminal = spreads.get(row.terminal());
            double deviations = 0;
            double squares = 0;
            for (Direction direction : directions) {
                boolean imports = direction == Direction.IMPORT;
                double teu = (imports ? row.importTeu() : row.exportTeu()).get(week);
                mean += teu;
                double sigma =
                        terminal == null ? 0 : (imports ? terminal.importSpread() : terminal.exportSpread()).get(week);
                if (terminal != null && sigma > 0) {
                    double deviation = teu * Math.sqrt(Math.expm1(sigma * sigma));
                    deviations += deviation;
                    squares += deviation * deviation;
                    variance += (teu * teu + deviation * deviation)
                            * Math.expm1(Math.pow(terminal.dailyNoiseFactor() * dailyNoise[week], 2));
                }
            }
            double correlation = terminal == null ? 0 : terminal.marketCorrelation();
            market += correlation * deviations;
            variance += (1 - correlation * correlation)
                    * (directionCorrelation * deviations * deviations + (1 - directionCorrelation) * squares);
        }
        double sigma = mean == 0 ? 0 : Math.sqrt(Math.log1p((variance + market * market) / (mean * mean)));
        double median = mean * Math.exp(-sigma * sigma / 2);
        double factor = Math.exp(Spread.P90 * sigma);
        double p10 = sigma == 0 ? mean : Math.min(mean, Math.max(booked, CaseForecaster.rounded(median / factor)));
        double p90 = sigma == 0 ? mean : Math.max(mean, CaseForecaster.rounded(median * factor));
        return new SeriesForecast.Point(expected.firstWeek().plusWeeks(week), mean, p10, p90);
    }
}
