package org.feedernet.model.demand;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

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
}
