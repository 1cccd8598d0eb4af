package org.feedernet.forecasting;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feedernet.forecasting.series.Accuracy;
import org.feedernet.forecasting.series.FittedSeries;
import org.feedernet.forecasting.series.Spread;
import org.feedernet.forecasting.series.TimeSeries;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Terminal;
import org.feedernet.model.demand.Cargo;
import org.feedernet.model.demand.Demand;
import org.feedernet.model.demand.DemandOutlook;
import org.feedernet.model.demand.Uncertainty;
import org.feedernet.model.demand.Uncertainty.TerminalSpread;
import org.feedernet.model.demand.WeeklyDemand;
import org.feedernet.model.demand.WeeklyDemand.TerminalWeeks;
import org.feedernet.model.demand.WeeklyVolume;
import org.feedernet.model.settings.ForecastModel;
import org.feedernet.model.settings.Settings;

/**
 * Forecasts a case's weekly demand. An instance remembers the series it has fitted, so that new actuals cost little; the
 * result never depends on what it remembers. It is safe to share between threads.
 */
public final class CaseForecaster {
    private static final int REMEMBERED_SERIES = 2000;
    private static final int STALE_MONTHS = 12;
    private static final int FIRM_MONTHS = 36;

    private record Fit(TimeSeries series, ForecastModel model, int originSpacing) {}

    private final Map<Fit, FittedSeries> fits = Collections.synchronizedMap(new LinkedHashMap<>(16, 0.75f, true) {
        private static final long serialVersionUID = 1;

        @Override
        protected boolean removeEldestEntry(Map.Entry<Fit, FittedSeries> eldest) {
            return size() > REMEMBERED_SERIES;
        }
    });

    /**
     * The forecast for every terminal but the hub that has history, actuals or typical demand. A week that has an actual
     * takes it as it is.
     *
     * @param actuals in any order; they add to the case's own, and replace those of the same week and terminal.
     *     Those over a year after the last week, such as one with a mistyped year, are left out.
     */
    public CaseForecast forecast(Case feederCase, List<WeeklyVolume> actuals, LocalDate firstWeek, int weeks) {
        Decomposition history = new Decomposition(feederCase);
        Demand typical = feederCase.typicalDemand();
        Map<String, NavigableMap<LocalDate, WeeklyVolume>> actualsByTerminal = byTerminal(
                feederCase.actuals(), actuals, firstWeek.plusWeeks(weeks).plusYears(1));
        String hub = feederCase.find(Settings.HUB).orElse("");
        List<String> terminals = feederCase.terminals().stream()
                .map(Terminal::terminal)
                .filter(name -> !name.equals(hub))
                .filter(name -> typical.weekly().containsKey(name)
                        || actualsByTerminal.containsKey(name)
                        || !history.throughput(name).isEmpty())
                .toList();
        if (terminals.isEmpty()) {
            throw new InvalidInputException(
                    "nothing to forecast: give the case demand, actuals, yearly-throughput or monthly-throughput");
        }
        List<List<WeeklySeries>> series = terminals.parallelStream()
                .map(terminal -> Arrays.stream(Direction.values())
                        .map(direction -> series(
                                feederCase,
                                history,
                                terminal,
                                direction,
                                typical.at(terminal),
                                actualsByTerminal.getOrDefault(terminal, Collections.emptyNavigableMap()),
                                firstWeek))
                        .toList())
                .toList();
        List<WeeklyVolume> known = terminals.stream()
                .flatMap(terminal ->
                        actualsByTerminal.getOrDefault(terminal, Collections.emptyNavigableMap()).values().stream())
                .toList();
        return new CaseForecast(
                outlook(terminals, series, firstWeek, weeks, feederCase.get(Settings.SEED))
                        .withKnown(known),
                series.stream()
                        .flatMap(List::stream)
                        .map(WeeklySeries::accuracy)
                        .toList(),
                warnings(feederCase, history, actualsByTerminal, firstWeek));
    }

    private WeeklySeries series(
            Case feederCase,
            Decomposition history,
            String terminal,
            Direction direction,
            Cargo typical,
            NavigableMap<LocalDate, WeeklyVolume> rows,
            LocalDate firstWeek) {
        String name = direction.seriesName(terminal);
        NavigableMap<LocalDate, Double> actuals = new TreeMap<>();
        rows.forEach((week, row) -> actuals.put(week, direction.of(row)));
        NavigableMap<YearMonth, Double> throughput = new TreeMap<>();
        history.lineVolumes(terminal).forEach((month, cargo) -> throughput.put(month, direction.of(cargo)));
        ForecastModel model = feederCase.get(Settings.FORECAST_MODEL);
        Function<MonthlyHistory, FittedSeries> fit =
                known -> fitted(new Fit(known.toSeries(name), model, history.isYearly(terminal) ? 12 : 3));
        Function<MonthlyHistory, WeeklySeries> weekly = months -> {
            if (months.isEmpty()) {
                Accuracy untested = Accuracy.untested(name, actuals.isEmpty() ? "typical-demand" : "recent-level");
                return new WeeklySeries(
                        week -> direction.of(typical),
                        Spread.UNTESTED,
                        untested,
                        actuals.isEmpty() ? firstWeek : actuals.firstKey(),
                        actuals);
            }
            int runs = model == ForecastModel.NEURAL ? DailySimulation.THESIS_RUNS : 0;
            return modelled(
                    months, fit.apply(months), actuals, runs, 31L * feederCase.get(Settings.SEED) + name.hashCode());
        };
        MonthlyHistory given = new MonthlyHistory(throughput);
        WeeklySeries beforeJoining = weekly.apply(given);
        // Actuals that only confirm the forecast have nothing to teach, and a new fit would shift it for no reason.
        return actuals.isEmpty() || beforeJoining.isConfirmed()
                ? beforeJoining
                : weekly.apply(given.joinedWith(actuals, fit));
    }

    private static WeeklySeries modelled(
            MonthlyHistory months, FittedSeries fitted, NavigableMap<LocalDate, Double> actuals, int runs, long seed) {
        DailySimulation days = new DailySimulation(month -> months.teu(month, fitted), runs, seed);
        LocalDate historyEnd = months.last().plusMonths(1).atDay(1);
        // Actuals from long before the end of the history say nothing of the level after it.
        LocalDate tracked = Collections.max(List.of(months.actualsJoinedBefore(), historyEnd.minusYears(1)));
        return new WeeklySeries(
                days::weekTeu,
                fitted.spread(),
                fitted.accuracy(),
                historyEnd,
                new TreeMap<>(actuals.tailMap(tracked, true)));
    }

    private FittedSeries fitted(Fit fit) {
        // Not computeIfAbsent, which would hold the lock during the fit.
        FittedSeries fitted = fits.get(fit);
        if (fitted == null) {
            fitted = FittedSeries.fit(fit.series(), fit.model(), fit.originSpacing());
            fits.put(fit, fitted);
        }
        return fitted;
    }

    private static DemandOutlook outlook(
            List<String> terminals, List<List<WeeklySeries>> series, LocalDate firstWeek, int weeks, long seed) {
        ErrorCorrelations correlations = new ErrorCorrelations();
        for (int i = 0; i < terminals.size(); i++) {
            correlations.add(
                    terminals.get(i),
                    series.get(i).get(0).accuracy(),
                    series.get(i).get(1).accuracy());
        }
        List<LocalDate> dates =
                IntStream.range(0, weeks).mapToObj(firstWeek::plusWeeks).toList();
        List<TerminalWeeks> expected = new ArrayList<>();
        List<TerminalSpread> spreads = new ArrayList<>();
        for (int i = 0; i < terminals.size(); i++) {
            String terminal = terminals.get(i);
            WeeklySeries imports = series.get(i).get(0);
            WeeklySeries exports = series.get(i).get(1);
            expected.add(new TerminalWeeks(terminal, rounded(dates, imports::teu), rounded(dates, exports::teu)));
            spreads.add(new TerminalSpread(
                    terminal,
                    rounded(correlations.market(terminal)),
                    rounded((imports.dailyNoiseFactor() + exports.dailyNoiseFactor()) / 2),
                    rounded(dates, imports::spread),
                    rounded(dates, exports::spread)));
        }
        return new DemandOutlook(
                new WeeklyDemand(firstWeek, expected),
                new Uncertainty(
                        seed,
                        rounded(correlations.weekToWeek()),
                        rounded(correlations.direction()),
                        spreads,
                        List.of()));
    }

    private static List<Double> rounded(List<LocalDate> dates, ToDoubleFunction<LocalDate> figure) {
        return dates.stream().map(date -> rounded(figure.applyAsDouble(date))).toList();
    }

    /** Three decimals keep events small, and hide the last bits in which two processors may differ. */
    static double rounded(double value) {
        return Math.rint(value * 1000) / 1000;
    }

    private static Map<String, NavigableMap<LocalDate, WeeklyVolume>> byTerminal(
            List<WeeklyVolume> earlier, List<WeeklyVolume> later, LocalDate before) {
        Map<String, NavigableMap<LocalDate, WeeklyVolume>> byTerminal = new HashMap<>();
        Stream.concat(earlier.stream(), later.stream())
                .filter(row -> row.weekStart().isBefore(before))
                .forEach(row -> byTerminal
                        .computeIfAbsent(row.terminal(), terminal -> new TreeMap<>())
                        .put(row.weekStart(), row));
        return byTerminal;
    }

    private static List<String> warnings(
            Case feederCase,
            Decomposition history,
            Map<String, NavigableMap<LocalDate, WeeklyVolume>> actuals,
            LocalDate firstWeek) {
        Map<String, List<String>> byReason = new LinkedHashMap<>();
        for (Terminal terminal : feederCase.terminals()) {
            Consumer<String> warn = reason ->
                    byReason.computeIfAbsent(reason, key -> new ArrayList<>()).add(terminal.terminal());
            NavigableSet<YearMonth> months =
                    new TreeSet<>(history.throughput(terminal.terminal()).keySet());
            if (!months.isEmpty() && terminal.marketShare() == null) {
                warn.accept("There is no market_share, so the line is taken to carry the whole throughput");
            }
            actuals.getOrDefault(terminal.terminal(), Collections.emptyNavigableMap())
                    .keySet()
                    .forEach(week -> months.add(YearMonth.from(week)));
            if (!months.isEmpty()
                    && ChronoUnit.MONTHS.between(months.last(), YearMonth.from(firstWeek)) > STALE_MONTHS) {
                warn.accept("The history ends in " + months.last() + ", over a year before the forecast starts");
            }
            if (!months.isEmpty() && months.size() < FIRM_MONTHS) {
                warn.accept("The history is under three years, too short for a firm back-test");
            }
        }
        return byReason.entrySet().stream()
                .map(entry -> entry.getKey() + ": " + String.join(", ", entry.getValue()) + ".")
                .toList();
    }
}
