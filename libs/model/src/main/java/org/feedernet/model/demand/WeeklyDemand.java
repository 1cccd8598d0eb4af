package org.feedernet.model.demand;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;

/** Demand for consecutive weeks; every terminal has a figure for each. */
public record WeeklyDemand(LocalDate firstWeek, List<TerminalWeeks> terminals) {
    /** One terminal's volumes, a figure for each week. */
    public record TerminalWeeks(String terminal, List<Double> importTeu, List<Double> exportTeu) {}

    public static WeeklyDemand of(LocalDate firstWeek, List<Demand> weeks) {
        return new WeeklyDemand(
                firstWeek,
                weeks.stream()
                        .flatMap(week -> week.weekly().keySet().stream())
                        .distinct()
                        .map(terminal -> new TerminalWeeks(
                                terminal,
                                weeks.stream()
                                        .map(week -> week.at(terminal).importTeu())
                                        .toList(),
                                weeks.stream()
                                        .map(week -> week.at(terminal).exportTeu())
                                        .toList()))
                        .toList());
    }

    public int weeks() {
        return terminals.isEmpty() ? 0 : terminals.get(0).importTeu().size();
    }

    /** The demand of a week, counted from 0. */
    public Demand week(int index) {
        Map<String, Cargo> weekly = new LinkedHashMap<>();
        terminals.forEach(row -> weekly.put(
                row.terminal(),
                new Cargo(row.importTeu().get(index), row.exportTeu().get(index))));
        return new Demand(weekly);
    }

    /** The index of the week that holds the date; outside the table it is negative or past the end. */
    public int indexOf(LocalDate date) {
        return (int) Math.floorDiv(ChronoUnit.DAYS.between(firstWeek, date), 7);
    }

    /** The index of the week that shares most days with the week starting on that date. */
    public int nearestIndex(LocalDate weekStart) {
        return indexOf(weekStart.plusDays(3));
    }

    WeeklyDemand replacing(List<WeeklyVolume> rows) {
        return merged(rows, (old, given) -> given);
    }

    WeeklyDemand atLeast(List<WeeklyVolume> rows) {
        return merged(rows, Math::max);
    }

    private WeeklyDemand merged(List<WeeklyVolume> rows, DoubleBinaryOperator rule) {
        if (rows.isEmpty()) {
            return this;
        }
        Map<String, TerminalWeeks> merged = new LinkedHashMap<>();
        terminals.forEach(
                row -> merged.put(row.terminal(), editable(row.terminal(), row.importTeu(), row.exportTeu())));
        List<Double> empty = Collections.nCopies(weeks(), 0.0);
        for (WeeklyVolume row : rows) {
            int week = nearestIndex(row.weekStart());
            if (week >= 0 && week < empty.size()) {
                TerminalWeeks target = merged.computeIfAbsent(row.terminal(), name -> editable(name, empty, empty));
                target.importTeu()
                        .set(week, rule.applyAsDouble(target.importTeu().get(week), row.importTeu()));
                target.exportTeu()
                        .set(week, rule.applyAsDouble(target.exportTeu().get(week), row.exportTeu()));
            }
        }
        return new WeeklyDemand(firstWeek, List.copyOf(merged.values()));
    }

    private static TerminalWeeks editable(String terminal, List<Double> importTeu, List<Double> exportTeu) {
        return new TerminalWeeks(terminal, new ArrayList<>(importTeu), new ArrayList<>(exportTeu));
    }
}
