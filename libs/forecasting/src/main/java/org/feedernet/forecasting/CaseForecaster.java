package org.feedernet.forecasting;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feedernet.forecasting.calendar.Countries;
import org.feedernet.forecasting.series.Mark;
import org.feedernet.forecasting.series.MarkWarnings;
import org.feedernet.forecasting.weekly.Correlations;
import org.feedernet.forecasting.weekly.WeeklyFit;
import org.feedernet.forecasting.weekly.WeeklyForecaster;
import org.feedernet.forecasting.weekly.WeeklyHistory;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Terminal;
import org.feedernet.model.demand.Adjustment;
import org.feedernet.model.demand.Demand;
import org.feedernet.model.demand.DemandOutlook;
import org.feedernet.model.demand.WeeklyVolume;
import org.feedernet.model.settings.Settings;
import org.jspecify.annotations.Nullable;

/**
 * Forecasts a case's weekly demand. An instance remembers what it has fitted, so that new actuals cost little; the result
 * never depends on what it remembers. It is safe to share between threads.
 */
public final class CaseForecaster {
    private final SeriesFits fits = new SeriesFits();
    private final WeeklyForecaster weeklyModels = new WeeklyForecaster();

    /**
     * The forecast for every terminal but the hub that has history, actuals or typical demand. A week that has an actual
     * takes it as it is.
     *
     * @param actuals in any order; they add to the case's own, and replace those of the same week and terminal.
     *     Those over a year after the last week, such as one with a mistyped year, are left out.
     */
    public CaseForecast forecast(Case feederCase, List<WeeklyVolume> actuals, LocalDate firstWeek, int weeks) {
        return forecast(feederCase, actuals, List.of(), firstWeek, weeks);
    }

    /** The same, with a planner's adjustments riding on it. A terminal that only they mention starts from nothing. */
    public CaseForecast forecast(
            Case feederCase, List<WeeklyVolume> actuals, List<Adjustment> adjustments, LocalDate firstWeek, int weeks) {
        Decomposition history = new Decomposition(feederCase);
        CaseWarnings cautions = new CaseWarnings();
        Map<String, NavigableMap<LocalDate, WeeklyVolume>> rows = byTerminal(
                feederCase.actuals(), actuals, firstWeek.plusWeeks(weeks).plusYears(1), cautions);
        List<TerminalForecast> terminals = fromMonths(feederCase, history, rows, adjustments, firstWeek);
        Correlations correlations = learnFromWeeks(
                feederCase,
                terminals.stream().filter(TerminalForecast::hasWeeks).toList());

        feederCase
                .terminals()
                .forEach(terminal -> cautions.checkHistory(
                        terminal,
                        history,
                        rows.getOrDefault(terminal.terminal(), Collections.emptyNavigableMap()),
                        firstWeek));
        terminals.forEach(terminal -> terminal.actuals()
                .takenOver()
                .forEach(adjustment -> cautions.add(
                        "The actuals now show what came of the adjustment from " + adjustment.from()
                                + ", so it is not added again, and can be removed",
                        terminal.name())));
        List<Mark> marks = terminals.stream()
                .flatMap(terminal -> terminal.marks().stream())
                .toList();
        List<String> warnings = Stream.concat(MarkWarnings.of(marks).stream(), cautions.sentences().stream())
                .toList();
        DemandOutlook outlook = Outlooks.of(terminals, correlations, firstWeek, weeks, feederCase.get(Settings.SEED))
                .withKnown(terminals.stream()
                        .flatMap(terminal -> terminal.knownWeeks().stream())
                        .toList());
        return new CaseForecast(
                outlook.withWarnings(warnings),
                terminals.stream()
                        .flatMap(terminal -> Arrays.stream(Direction.values())
                                .map(direction -> terminal.series(direction).accuracy()))
                        .toList(),
                warnings,
                marks);
    }

    private List<TerminalForecast> fromMonths(
            Case feederCase,
            Decomposition history,
            Map<String, NavigableMap<LocalDate, WeeklyVolume>> rows,
            List<Adjustment> adjustments,
            LocalDate firstWeek) {
        Demand typical = feederCase.typicalDemand();
        Map<String, List<Adjustment>> adjusted =
                adjustments.stream().collect(Collectors.groupingBy(Adjustment::terminal));
        String hub = feederCase.find(Settings.HUB).orElse("");
        List<TerminalForecast> terminals = feederCase.terminals().parallelStream()
                .map(Terminal::terminal)
                .filter(name -> !name.equals(hub))
                .filter(name -> typical.weekly().containsKey(name)
                        || rows.containsKey(name)
                        || adjusted.containsKey(name)
                        || !history.throughput(name).isEmpty())
                .map(name -> new TerminalForecast(
                        name,
                        direction -> new CaseSeries(
                                feederCase, history, name, direction, direction.of(typical.at(name)), fits),
                        new TerminalActuals(
                                name,
                                rows.getOrDefault(name, Collections.emptyNavigableMap()),
                                adjusted.getOrDefault(name, List.of())),
                        feederCase.get(Settings.FORECAST_MODEL),
                        firstWeek))
                .toList();
        if (terminals.isEmpty()) {
            throw new InvalidInputException(
                    "nothing to forecast: give the case demand, actuals, yearly-throughput or monthly-throughput");
        }
        return terminals;
    }

    /** Fits the terminals' weeks together, and returns how their errors go together; null where none needs it. */
    private @Nullable Correlations learnFromWeeks(Case feederCase, List<TerminalForecast> terminals) {
        if (terminals.stream().noneMatch(TerminalForecast::isWeekly)) {
            return null;
        }
        Map<String, @Nullable String> countriesByPort = new HashMap<>();
        feederCase.ports().forEach(port -> countriesByPort.put(port.port(), Countries.codeOf(port)));
        Map<String, @Nullable String> countries = new HashMap<>();
        feederCase
                .terminals()
                .forEach(terminal -> countries.put(terminal.terminal(), countriesByPort.get(terminal.port())));
        List<WeeklyHistory> histories = terminals.parallelStream()
                .flatMap(terminal -> Arrays.stream(Direction.values())
                        .map(direction -> terminal.history(direction, countries.get(terminal.name()))))
                .toList();
        WeeklyFit fit = weeklyModels.fit(histories);
        IntStream.range(0, histories.size())
                .parallel()
                .forEach(i -> terminals
                        .get(i / 2)
                        .learn(
                                Direction.values()[i % 2],
                                histories.get(i).series(),
                                fit.series().get(i),
                                fits));
        return fit.correlations();
    }

    private static Map<String, NavigableMap<LocalDate, WeeklyVolume>> byTerminal(
            List<WeeklyVolume> earlier, List<WeeklyVolume> later, LocalDate before, CaseWarnings cautions) {
        Map<String, NavigableMap<LocalDate, WeeklyVolume>> byTerminal = new HashMap<>();
        Map<String, LocalDate> tooLate = new TreeMap<>();
        Stream.concat(earlier.stream(), later.stream()).forEach(row -> {
            if (row.weekStart().isBefore(before)) {
                byTerminal
                        .computeIfAbsent(row.terminal(), terminal -> new TreeMap<>())
                        .put(row.weekStart(), row);
            } else {
                tooLate.merge(row.terminal(), row.weekStart(), (one, other) -> one.isBefore(other) ? one : other);
            }
        });
        tooLate.forEach((terminal, week) -> cautions.add(
                "Actuals from " + week + " on lie over a year after the forecast, and are left out", terminal));
        return byTerminal;
    }
}
