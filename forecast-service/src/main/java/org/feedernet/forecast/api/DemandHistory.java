package org.feedernet.forecast.api;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.feedernet.forecast.cases.KnownCase;
import org.feedernet.forecast.publishing.CurrentForecast;
import org.feedernet.forecasting.Decomposition;
import org.feedernet.forecasting.series.Mark;
import org.feedernet.forecasting.series.SeriesForecast;
import org.feedernet.model.demand.Cargo;
import org.feedernet.model.demand.WeeklyDemand;
import org.feedernet.model.demand.WeeklyDemand.TerminalWeeks;
import org.feedernet.model.demand.WeeklyVolume;
import org.jspecify.annotations.Nullable;

/**
 * The line's demand over time, at one terminal or lane, or at all together. A lane goes by its key, and its TEU are imports.
 *
 * @param terminal null for the total
 * @param terminals those that have a forecast
 * @param history the line's share of the case's throughput
 * @param warnings of the whole forecast
 * @param marks what the forecast did not take at face value at these terminals
 * @param lanes those that have a forecast, in a case with lanes
 */
public record DemandHistory(
        @Nullable String terminal,
        List<String> terminals,
        LocalDate planningDate,
        long forecastNumber,
        boolean overridden,
        List<HistoryMonth> history,
        List<CargoWeek> actuals,
        List<CargoWeek> booked,
        List<ForecastWeek> forecast,
        List<String> warnings,
        List<Mark> marks,
        List<LaneSeries> lanes) {
    /** A month's cargo; {@code totalTeuPerWeek} puts it on the scale of the weeks. */
    public record HistoryMonth(LocalDate date, double importTeu, double exportTeu, double totalTeuPerWeek) {}

    /** A week's cargo, summed over the {@code terminals} that have a row for it. */
    public record CargoWeek(LocalDate date, double importTeu, double exportTeu, int terminals) {}

    /** A week's forecast; {@code mean}, {@code p10} and {@code p90} are of imports and exports together. */
    public record ForecastWeek(
            LocalDate date, double importTeu, double exportTeu, double mean, double p10, double p90) {}

    static DemandHistory of(
            KnownCase known,
            CurrentForecast current,
            SeriesChoice choice,
            List<WeeklyVolume> actuals,
            List<WeeklyVolume> booked) {
        WeeklyDemand expected = current.forecast().outlook().expected();
        List<String> terminals =
                expected.terminals().stream().map(TerminalWeeks::terminal).toList();
        Set<String> chosen =
                terminals.stream().filter(choice::includes).collect(Collectors.toCollection(LinkedHashSet::new));
        Decomposition decomposition = new Decomposition(known.feederCase());
        Map<YearMonth, Cargo> months = new TreeMap<>();
        chosen.forEach(name ->
                decomposition.lineVolumes(name).forEach((month, cargo) -> months.merge(month, cargo, Cargo::plus)));
        List<HistoryMonth> history = new ArrayList<>();
        months.forEach((month, cargo) -> history.add(new HistoryMonth(
                month.atDay(1), cargo.importTeu(), cargo.exportTeu(), cargo.totalTeu() * 7 / month.lengthOfMonth())));
        List<ForecastWeek> forecast = new ArrayList<>();
        for (SeriesForecast.Point point : current.forecast().total(chosen::contains)) {
            Cargo cargo =
                    chosen.stream().map(expected.week(forecast.size())::at).reduce(Cargo.NONE, Cargo::plus);
            forecast.add(new ForecastWeek(
                    point.date(), cargo.importTeu(), cargo.exportTeu(), point.mean(), point.p10(), point.p90()));
        }
        Set<String> series = chosen.stream()
                .flatMap(name -> current.forecast().seriesNames(name).stream())
                .collect(Collectors.toSet());
        return new DemandHistory(
                choice.only(),
                terminals,
                known.planningDate(),
                current.number(),
                current.overridden(),
                history,
                summed(actuals, chosen),
                summed(booked, chosen),
                forecast,
                current.forecast().warnings(),
                current.forecast().marks().stream()
                        .filter(mark -> series.contains(mark.series()))
                        .toList(),
                LaneSeries.of(current.forecast()));
    }

    private static List<CargoWeek> summed(List<WeeklyVolume> rows, Set<String> terminals) {
        Map<LocalDate, CargoWeek> weeks = new TreeMap<>();
        rows.stream()
                .filter(row -> terminals.contains(row.terminal()))
                .forEach(row -> weeks.merge(
                        row.weekStart(),
                        new CargoWeek(row.weekStart(), row.importTeu(), row.exportTeu(), 1),
                        (sum, next) -> new CargoWeek(
                                sum.date,
                                sum.importTeu + next.importTeu,
                                sum.exportTeu + next.exportTeu,
                                sum.terminals + 1)));
        return List.copyOf(weeks.values());
    }
}
