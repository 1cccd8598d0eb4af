package org.feedernet.forecast.publishing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.feedernet.model.demand.WeeklyDemand;
import org.feedernet.model.demand.WeeklyDemand.TerminalWeeks;
import org.feedernet.model.demand.WeeklyVolume;

/** For each terminal, the weeks of a forecast that had an actual when it was made, and so were not forecast at all. */
record KnownWeeks(Map<String, Set<Integer>> byTerminal) {
    static KnownWeeks of(WeeklyDemand expected, List<WeeklyVolume> actuals) {
        Map<String, Set<Integer>> byTerminal = new TreeMap<>();
        for (WeeklyVolume actual : actuals) {
            int week = expected.nearestIndex(actual.weekStart());
            if (week >= 0 && week < expected.weeks()) {
                byTerminal
                        .computeIfAbsent(actual.terminal(), terminal -> new TreeSet<>())
                        .add(week);
            }
        }
        return new KnownWeeks(byTerminal);
    }

    boolean has(String terminal, int week) {
        return byTerminal.getOrDefault(terminal, Set.of()).contains(week);
    }

    /** What {@code expected} truly forecast for the weeks of the actuals. */
    List<WeeklyVolume> forecastsFor(WeeklyDemand expected, List<WeeklyVolume> actuals) {
        Map<String, TerminalWeeks> rows =
                expected.terminals().stream().collect(Collectors.toMap(TerminalWeeks::terminal, row -> row));
        List<WeeklyVolume> forecasts = new ArrayList<>();
        for (WeeklyVolume actual : actuals) {
            int week = expected.nearestIndex(actual.weekStart());
            TerminalWeeks row = rows.get(actual.terminal());
            if (row != null && week >= 0 && week < expected.weeks() && !has(actual.terminal(), week)) {
                forecasts.add(new WeeklyVolume(
                        actual.weekStart(),
                        actual.terminal(),
                        row.importTeu().get(week),
                        row.exportTeu().get(week)));
            }
        }
        return forecasts;
    }
}
