package org.feedernet.forecast.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.feedernet.forecast.publishing.CurrentForecast;
import org.feedernet.forecasting.Direction;
import org.feedernet.forecasting.series.Accuracy;
import org.feedernet.forecasting.series.Frequency;
import org.feedernet.model.cases.Lane;
import org.feedernet.model.cases.LaneIndex;
import org.feedernet.model.demand.WeeklyDemand.TerminalWeeks;
import org.feedernet.model.demand.WeeklyVolume;
import org.feedernet.model.settings.Settings;
import org.jspecify.annotations.Nullable;

/**
 * How good a case's forecast has been.
 *
 * @param meanMase over the series that have a back-test
 * @param weeklyErrorPercent the absolute error of the published forecasts, over the actuals that followed them
 * @param movingAverageErrorPercent the same for the mean of the 26 actuals before each week, where there were any
 */
public record ForecastAccuracy(
        long forecastNumber,
        @Nullable Double meanMase,
        @Nullable Double weeklyErrorPercent,
        List<SeriesAccuracy> series,
        @Nullable Double movingAverageErrorPercent) {
    /**
     * One direction at one terminal, or a lane under its key.
     *
     * @param pastForecasts the back-test, by its {@code frequency}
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
            List<PastWeek> weeks,
            Frequency frequency,
            @Nullable Double movingAverageErrorPercent,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            List<String> origin,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            List<String> destination) {}

    /**
     * The last forecast for a week before its actual arrived.
     *
     * @param movingAverage the mean of the actuals before that week; null for the first
     */
    public record PastWeek(
            LocalDate date,
            double forecast,
            double actual,
            @Nullable Double movingAverage) {}

    static ForecastAccuracy of(
            CurrentForecast current,
            SeriesChoice choice,
            List<WeeklyVolume> pastForecasts,
            List<WeeklyVolume> actuals) {
        Map<String, List<WeeklyVolume>> pastByTerminal =
                pastForecasts.stream().collect(Collectors.groupingBy(WeeklyVolume::terminal));
        Map<String, NavigableMap<LocalDate, WeeklyVolume>> carried = new HashMap<>();
        actuals.forEach(row ->
                carried.computeIfAbsent(row.terminal(), name -> new TreeMap<>()).put(row.weekStart(), row));
        List<SeriesAccuracy> series = new ArrayList<>();
        LaneIndex lanes = new LaneIndex(current.forecast().lanes());
        for (String terminal : current.forecast().outlook().expected().terminals().stream()
                .map(TerminalWeeks::terminal)
                .filter(choice::includes)
                .toList()) {
            for (Direction direction : Direction.values()) {
                List<PastWeek> weeks = weeks(
                        direction,
                        pastByTerminal.getOrDefault(terminal, List.of()),
                        carried.getOrDefault(terminal, Collections.emptyNavigableMap()));
                current.forecast()
                        .accuracyOf(terminal, direction)
                        .ifPresent(tested -> series.add(new SeriesAccuracy(
                                tested.name(),
                                terminal,
                                Settings.label(direction),
                                tested.model(),
                                tested.mase(),
                                tested.biasPercent(),
                                errorPercent(weeks, PastWeek::forecast),
                                tested.models(),
                                tested.pastForecasts(),
                                weeks,
                                tested.frequency(),
                                errorPercent(weeks, PastWeek::movingAverage),
                                lanes.find(terminal).map(Lane::origin).orElse(null),
                                lanes.find(terminal).map(Lane::destination).orElse(null))));
            }
        }
        OptionalDouble mase = series.stream()
                .map(SeriesAccuracy::mase)
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .average();
        List<PastWeek> all =
                series.stream().flatMap(each -> each.weeks().stream()).toList();
        return new ForecastAccuracy(
                current.number(),
                mase.isPresent() ? mase.getAsDouble() : null,
                errorPercent(all, PastWeek::forecast),
                series,
                errorPercent(all, PastWeek::movingAverage));
    }

    private static List<PastWeek> weeks(
            Direction direction, List<WeeklyVolume> forecasts, NavigableMap<LocalDate, WeeklyVolume> actuals) {
        List<PastWeek> weeks = new ArrayList<>();
        for (WeeklyVolume past : forecasts) {
            WeeklyVolume actual = actuals.get(past.weekStart());
            if (actual != null) {
                OptionalDouble average = actuals.headMap(past.weekStart(), false).descendingMap().values().stream()
                        .limit(Accuracy.MOVING_AVERAGE_WEEKS)
                        .mapToDouble(direction::of)
                        .average();
                weeks.add(new PastWeek(
                        past.weekStart(),
                        direction.of(past),
                        direction.of(actual),
                        average.isPresent() ? average.getAsDouble() : null));
            }
        }
        return weeks;
    }

    /** Over the weeks that have such a forecast. */
    private static @Nullable Double errorPercent(
            List<PastWeek> weeks, Function<PastWeek, @Nullable Double> forecastOf) {
        double error = 0;
        double actual = 0;
        for (PastWeek week : weeks) {
            Double forecast = forecastOf.apply(week);
            if (forecast != null) {
                error += Math.abs(forecast - week.actual());
                actual += week.actual();
            }
        }
        return actual == 0 ? null : 100 * error / actual;
    }
}
