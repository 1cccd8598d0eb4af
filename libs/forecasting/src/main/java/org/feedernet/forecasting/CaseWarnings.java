package org.feedernet.forecasting;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.feedernet.model.cases.Terminal;
import org.feedernet.model.demand.WeeklyVolume;

/** Reasons to trust a case's forecast less, each with the terminals that it concerns. */
final class CaseWarnings {
    private static final int STALE_MONTHS = 12;
    private static final int FIRM_MONTHS = 36;
    /** Weeks tell the season a year sooner than months do. */
    private static final int FIRM_MONTHS_OF_WEEKS = 24;

    private final Map<String, List<String>> terminalsByReason = new LinkedHashMap<>();

    void add(String reason, String terminal) {
        terminalsByReason.computeIfAbsent(reason, key -> new ArrayList<>()).add(terminal);
    }

    void checkHistory(
            Terminal terminal,
            Decomposition history,
            NavigableMap<LocalDate, WeeklyVolume> actuals,
            LocalDate firstWeek) {
        String name = terminal.terminal();
        NavigableSet<YearMonth> months = new TreeSet<>(history.throughput(name).keySet());
        boolean onlyWeeks = months.isEmpty();
        if (!onlyWeeks && terminal.marketShare() == null) {
            add("There is no market_share, so the line is taken to carry the whole throughput", name);
        }
        actuals.descendingKeySet().stream().limit(5L * FIRM_MONTHS).forEach(week -> months.add(YearMonth.from(week)));
        if (months.isEmpty()) {
            return;
        }
        if (ChronoUnit.MONTHS.between(months.last(), YearMonth.from(firstWeek)) > STALE_MONTHS) {
            add("The history ends in " + months.last() + ", over a year before the forecast starts", name);
        }
        if (onlyWeeks && months.size() < FIRM_MONTHS_OF_WEEKS) {
            add("The history is under two years, too short to show a season of its own", name);
        } else if (!onlyWeeks && months.size() < FIRM_MONTHS) {
            add("The history is under three years, too short for a firm back-test", name);
        }
    }

    List<String> sentences() {
        return terminalsByReason.entrySet().stream()
                .map(entry -> entry.getKey() + ": " + String.join(", ", entry.getValue()) + ".")
                .toList();
    }
}
