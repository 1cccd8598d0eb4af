package org.feedernet.forecasting;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.feedernet.forecasting.weekly.Correlations;
import org.feedernet.model.demand.DemandOutlook;
import org.feedernet.model.demand.Uncertainty;
import org.feedernet.model.demand.Uncertainty.TerminalSpread;
import org.feedernet.model.demand.WeeklyDemand;
import org.feedernet.model.demand.WeeklyDemand.TerminalWeeks;
import org.feedernet.model.demand.WeeklyNoise;
import org.jspecify.annotations.Nullable;

/** Writes the terminals' forecasts out week by week, with the recipe for their sample paths. */
final class Outlooks {
    /** Above 0, which would mark the week as known. */
    private static final double LEAST_SPREAD = 0.001;

    private static final double ASSUMED_NOISE_BETWEEN_TERMINALS = 0.05;
    private static final double ASSUMED_NOISE_WITHIN_TERMINAL = 0.2;

    private Outlooks() {}

    /** @param weekly as the weekly models measured them; null where no terminal has such models */
    static DemandOutlook of(
            List<TerminalForecast> terminals,
            @Nullable Correlations weekly,
            LocalDate firstWeek,
            int weeks,
            long seed) {
        ErrorCorrelations monthly = new ErrorCorrelations();
        terminals.forEach(each -> monthly.add(
                each.name(), each.monthlyAccuracy(Direction.IMPORT), each.monthlyAccuracy(Direction.EXPORT)));
        List<LocalDate> dates =
                IntStream.range(0, weeks).mapToObj(firstWeek::plusWeeks).toList();
        List<TerminalWeeks> expected = terminals.parallelStream()
                .map(each -> new TerminalWeeks(
                        each.name(),
                        rounded(dates, week -> each.teu(Direction.IMPORT, week)),
                        rounded(dates, week -> each.teu(Direction.EXPORT, week))))
                .toList();
        List<TerminalSpread> spreads = new ArrayList<>();
        double explained = 0;
        for (TerminalForecast terminal : terminals) {
            SeriesOutlook imports = terminal.series(Direction.IMPORT);
            SeriesOutlook exports = terminal.trade().isLane() ? imports : terminal.series(Direction.EXPORT);
            double assumed = monthly.market(terminal.name());
            double market = weekly == null
                    ? assumed
                    : Math.sqrt(weekly.levelBetweenPlaces().towards(assumed * assumed));
            explained += market * market / terminals.size();
            spreads.add(new TerminalSpread(
                    terminal.name(),
                    rounded(market),
                    rounded((dailyNoiseFactor(imports) + dailyNoiseFactor(exports)) / 2),
                    rounded(dates, week -> Math.max(LEAST_SPREAD, imports.spread(week))),
                    rounded(dates, week -> Math.max(LEAST_SPREAD, exports.spread(week))),
                    weekly != null && terminal.isWeekly() ? noise(imports, exports, weekly) : null));
        }
        double direction = monthly.direction();
        double persistence = monthly.weekToWeek();
        if (weekly != null) {
            direction = beyond(weekly.levelWithinPlace().towards(explained + (1 - explained) * direction), explained);
            persistence = Math.max(persistence, Correlations.PERSISTENCE);
        }
        return new DemandOutlook(
                new WeeklyDemand(firstWeek, expected),
                new Uncertainty(seed, rounded(persistence), rounded(direction), spreads, List.of()));
    }

    private static WeeklyNoise noise(SeriesOutlook imports, SeriesOutlook exports, Correlations weekly) {
        double between = weekly.noiseBetweenPlaces().towards(ASSUMED_NOISE_BETWEEN_TERMINALS);
        double within = weekly.noiseWithinPlace().towards(ASSUMED_NOISE_WITHIN_TERMINAL);
        return new WeeklyNoise(
                rounded(imports.noise()),
                rounded(exports.noise()),
                rounded(Math.sqrt(between)),
                rounded(beyond(within, between)));
    }

    /** The correlation within a terminal that remains once that between terminals is taken out. */
    private static double beyond(double within, double between) {
        return Math.max(0, (within - between) / (1 - between));
    }

    private static double dailyNoiseFactor(SeriesOutlook series) {
        return Math.min(6, series.noise() / LevelTracker.USUAL_NOISE);
    }

    private static List<Double> rounded(List<LocalDate> dates, ToDoubleFunction<LocalDate> figure) {
        return dates.stream().map(date -> rounded(figure.applyAsDouble(date))).toList();
    }

    /** Three decimals keep events small, and hide the last bits in which two processors may differ. */
    static double rounded(double value) {
        return Math.rint(value * 1000) / 1000;
    }
}
