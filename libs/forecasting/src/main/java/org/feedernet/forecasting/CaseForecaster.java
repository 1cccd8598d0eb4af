package org.feedernet.forecasting;

import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feedernet.forecasting.series.Mark;
import org.feedernet.forecasting.series.MarkWarnings;
import org.feedernet.forecasting.weekly.Correlations;
import org.feedernet.forecasting.weekly.WeeklyFit;
import org.feedernet.forecasting.weekly.WeeklyForecaster;
import org.feedernet.forecasting.weekly.WeeklyHistory;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Lane;
import org.feedernet.model.cases.LaneIndex;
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
     * The forecast for every lane, or for every terminal but the hub that has history, actuals or typical demand. A week
     * that has an actual takes it as it is.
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
        CaseWarnings cautions = new CaseWarnings(feederCase.hasLanes());
        LaneIndex lanes = new LaneIndex(feederCase.lanes());
        Map<String, NavigableMap<LocalDate, WeeklyVolume>> rows = byTerminal(
                feederCase.actuals(),
                actuals,
                firstWeek.plusWeeks(weeks).plusYears(1),
                (reason, key) ->
                        cautions.add(reason, lanes.find(key).map(Lane::label).orElse(key)));
        List<TerminalForecast> terminals = fromMonths(feederCase, history, rows, adjustments, firstWeek);
        Correlations correlations = learnFromWeeks(
                terminals.stream().filter(TerminalForecast::hasWeeks).toList());

        Set<String> withShare = feederCase.terminals().stream()
                .filter(terminal -> terminal.marketShare() != null)
                .map(Terminal::terminal)
                .collect(Collectors.toSet());
        terminals.forEach(terminal -> cautions.checkHistory(
                terminal.trade(),
                history,
                withShare.contains(terminal.name()),
                terminal.actuals().rows(),
                firstWeek));
        terminals.forEach(terminal -> terminal.actuals()
                .takenOver()
                .forEach(adjustment -> cautions.add(
                        "The actuals now show what came of the adjustment from " + adjustment.from()
                                + ", so it is not added again, and can be removed",
                        terminal.trade().label())));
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
                        .flatMap(terminal -> terminal.trade().directions().stream()
                                .map(direction -> terminal.series(direction).accuracy()))
                        .toList(),
                warnings,
                marks,
                lanes.all());
    }

    private List<TerminalForecast> fromMonths(
            Case feederCase,
            Decomposition history,
            Map<String, NavigableMap<LocalDate, WeeklyVolume>> rows,
            List<Adjustment> adjustments,
            LocalDate firstWeek) {
        Demand typical = feederCase.typicalDemand();
        Map<String, List<Adjustment>> adjusted = Stream.concat(feederCase.adjustments().stream(), adjustments.stream())
                .collect(Collectors.groupingBy(Adjustment::terminal));
        List<TerminalForecast> terminals = Trade.in(feederCase).parallelStream()
                .filter(trade -> typical.weekly().containsKey(trade.key())
                        || rows.containsKey(trade.key())
                        || adjusted.containsKey(trade.key())
                        || !history.throughput(trade.key()).isEmpty())
                .map(trade -> new TerminalForecast(
                        trade,
                        direction -> new CaseSeries(
                                feederCase, history, trade, direction, direction.of(typical.at(trade.key())), fits),
                        new TerminalActuals(
                                trade,
                                rows.getOrDefault(trade.key(), Collections.emptyNavigableMap()),
                                adjusted.getOrDefault(trade.key(), List.of())),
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
    private @Nullable Correlations learnFromWeeks(List<TerminalForecast> terminals) {
        if (terminals.stream().noneMatch(TerminalForecast::isWeekly)) {
            return null;
        }
        record Learner(TerminalForecast terminal, Direction direction) {}
        List<Learner> learners = terminals.stream()
                .flatMap(terminal ->
                        terminal.trade().directions().stream().map(direction -> new Learner(terminal, direction)))
                .toList();
        List<WeeklyHistory> histories = learners.parallelStream()
                .map(each -> each.terminal().history(each.direction()))
                .toList();
        WeeklyFit fit = weeklyModels.fit(histories);
        IntStream.range(0, histories.size())
                .parallel()
                .forEach(i -> learners.get(i)
                        .terminal()
                        .learn(
                                learners.get(i).direction(),
                                histories.get(i).series(),
                                fit.series().get(i),
                                fits));
        return fit.correlations();
    }

    private static Map<String, NavigableMap<LocalDate, WeeklyVolume>> byTerminal(
            List<WeeklyVolume> earlier,
            List<WeeklyVolume> later,
            LocalDate before,
            BiConsumer<String, String> caution) {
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
        tooLate.forEach((terminal, week) -> caution.accept(
                "Actuals from " + week + " on lie over a year after the forecast, and are left out", terminal));
        return byTerminal;
    }
}
