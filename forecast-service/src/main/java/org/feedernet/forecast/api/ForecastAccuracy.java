package org.feedernet.forecast.api;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.feedernet.forecast.publishing.CurrentForecast;
import org.feedernet.forecasting.Direction;
import org.feedernet.forecasting.series.Accuracy;
import org.feedernet.model.demand.WeeklyDemand.TerminalWeeks;
import org.feedernet.model.demand.WeeklyVolume;
import org.feedernet.model.settings.Settings;
import org.jspecify.annotations.Nullable;

/**
 * How good a case's forecast has been.
 *
 * @param meanMase over the series that have a back-test
 * @param weeklyErrorPercent the absolute error of the published forecasts, over the actuals that followed them
 */
public record ForecastAccuracy(
        long forecastNumber,
        @Nullable Double meanMase,
        @Nullable Double weeklyErrorPercent,
        List<SeriesAccuracy> series) {
    /**
     * One direction at one terminal.
     *
     * @param pastForecasts the back-test, by month
     * @param weeks the published forecasts beside the actuals that followed
     */
    public record SeriesAccuracy(
            String name,
            String terminal,
            String direction,
            String model,
            @Nullable Double mase,
            @Nullable Double biasPercent,
            @Nullable Double weeklyErrorPercent,
            List<Accuracy.ModelScore> models,
            List<Accuracy.PastForecast> pastForecasts,
            List<PastWeek> weeks) {}

    /** The last forecast for a week before its actual arrived. */
    public record PastWeek(LocalDate date, double forecast, double actual) {}

    static ForecastAccuracy of(
            CurrentForecast current,
            TerminalChoice choice,
            List<WeeklyVolume> pastForecasts,
            List<WeeklyVolume> actuals) {
        Map<String, List<WeeklyVolume>> pastByTerminal =
                pastForecasts.stream().collect(Collectors.groupingBy(WeeklyVolume::terminal));
        Map<String, Map<LocalDate, WeeklyVolume>> carried = actuals.stream()
                .collect(Collectors.groupingBy(
                        WeeklyVolume::terminal, Collectors.toMap(WeeklyVolume::weekStart, row -> row)));
        List<SeriesAccuracy> series = new ArrayList<>();
        for (String terminal : current.forecast().outlook().expected().terminals().stream()
                .map(TerminalWeeks::terminal)
                .filter(choice::includes)
                .toList()) {
            for (Direction direction : Direction.values()) {
                List<PastWeek> weeks = new ArrayList<>();
                for (WeeklyVolume past : pastByTerminal.getOrDefault(terminal, List.of())) {
                    WeeklyVolume actual =
                            carried.getOrDefault(terminal, Map.of()).get(past.weekStart());
                    if (actual != null) {
                        weeks.add(new PastWeek(past.weekStart(), direction.of(past), direction.of(actual)));
                    }
                }
                current.forecast()
                        .accuracyOf(terminal, direction)
                        .ifPresent(tested -> series.add(new SeriesAccuracy(
                                tested.name(),
                                terminal,
                                Settings.label(direction),
                                tested.model(),
                                tested.mase(),
                                tested.biasPercent(),
                                errorPercent(weeks),
                                tested.models(),
                                tested.pastForecasts(),
                                weeks)));
            }
        }
        OptionalDouble mase = series.stream()
                .map(SeriesAccuracy::mase)
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .average();
        return new ForecastAccuracy(
                current.number(),
                mase.isPresent() ? mase.getAsDouble() : null,
                errorPercent(
                        series.stream().flatMap(each -> each.weeks().stream()).toList()),
                series);
    }

    private static @Nullable Double errorPercent(List<PastWeek> weeks) {
        double actual = weeks.stream().mapToDouble(PastWeek::actual).sum();
        return actual == 0
                ? null
                : 100
                        * weeks.stream()
                                .mapToDouble(week -> Math.abs(week.forecast() - week.actual()))
                                .sum()
                        / actual;
    }
}
