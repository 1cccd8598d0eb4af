package org.feedernet.forecasting;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.feedernet.forecasting.series.Accuracy;
import org.feedernet.forecasting.series.FittedSeries;
import org.feedernet.forecasting.series.Frequency;
import org.feedernet.forecasting.series.Mark;
import org.feedernet.forecasting.series.MarkWarnings;
import org.feedernet.forecasting.series.SeriesForecast;
import org.feedernet.forecasting.series.TimeSeries;
import org.feedernet.forecasting.weekly.FittedWeeks;
import org.feedernet.forecasting.weekly.WeeklyForecaster;
import org.feedernet.forecasting.weekly.WeeklyHistory;
import org.feedernet.model.settings.ForecastModel;
import org.jspecify.annotations.Nullable;

/** The forecasts of a table's series, in its order. Under {@code auto}, the weekly ones are fitted together. */
public record TableForecast(
        List<SeriesForecast> series, List<Accuracy> accuracy, List<String> warnings, List<Mark> marks) {
    private record One(SeriesForecast forecast, Accuracy accuracy, List<Mark> marks) {}

    /** Series can lean on each other where their weeks start on the same day, and they end within about a year. */
    private record Group(DayOfWeek weekday, long yearsStale) {}

    /** @param horizon steps ahead; null for each series' year */
    public static TableForecast of(List<TimeSeries> table, ForecastModel model, @Nullable Integer horizon) {
        One[] results = new One[table.size()];
        IntStream.range(0, results.length)
                .parallel()
                .filter(i -> !hasWeeklyModels(table.get(i), model))
                .forEach(i -> {
                    FittedSeries fitted = FittedSeries.fit(table.get(i), model);
                    results[i] =
                            new One(fitted.forecast(steps(table.get(i), horizon)), fitted.accuracy(), fitted.marks());
                });
        for (List<Integer> group : weeklyGroups(table, model)) {
            List<FittedWeeks> fits = new WeeklyForecaster()
                    .fit(group.stream().map(table::get).map(WeeklyHistory::of).toList())
                    .series();
            for (int member = 0; member < fits.size(); member++) {
                TimeSeries series = table.get(group.get(member));
                FittedWeeks fitted = fits.get(member);
                results[group.get(member)] = new One(
                        fitted.forecast(end(series), steps(series, horizon)), fitted.accuracy(), fitted.marks());
            }
        }
        List<Mark> marks =
                Arrays.stream(results).flatMap(one -> one.marks.stream()).toList();
        List<String> warnings = new ArrayList<>(MarkWarnings.of(marks));
        table.stream()
                .filter(series ->
                        series.values().size() < 2 * series.frequency().stepsPerYear())
                .forEach(series -> warnings.add(
                        series.name() + " has under two years of data, too little to tell seasons from trend"));
        return new TableForecast(
                Arrays.stream(results).map(One::forecast).toList(),
                Arrays.stream(results).map(One::accuracy).toList(),
                warnings,
                marks);
    }

    private static Collection<List<Integer>> weeklyGroups(List<TimeSeries> table, ForecastModel model) {
        LocalDate latest = table.stream()
                .map(TableForecast::end)
                .max(Comparator.naturalOrder())
                .orElse(LocalDate.EPOCH);
        return IntStream.range(0, table.size())
                .filter(i -> hasWeeklyModels(table.get(i), model))
                .boxed()
                .collect(Collectors.groupingBy(i -> new Group(
                        table.get(i).start().getDayOfWeek(), ChronoUnit.YEARS.between(end(table.get(i)), latest))))
                .values();
    }

    private static boolean hasWeeklyModels(TimeSeries series, ForecastModel model) {
        return model == ForecastModel.AUTO && series.frequency() == Frequency.WEEKLY;
    }

    private static LocalDate end(TimeSeries series) {
        return series.dateOf(series.values().size());
    }

    private static int steps(TimeSeries series, @Nullable Integer horizon) {
        return horizon == null ? series.frequency().stepsPerYear() : horizon;
    }
}
