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
import org.feedernet.model.demand.WeeklyVolume;

/** Reasons to trust a case's forecast less, each with the terminals or lanes that it concerns. */
final class CaseWarnings {
    private static final int STALE_MONTHS = 12;
    private static final int FIRM_MONTHS = 36;
    /** Weeks tell the season a year sooner than months do. */
    private static final int FIRM_MONTHS_OF_WEEKS = 24;

    private static final int MOST_LANES_NAMED = 6;

    private final Map<String, List<String>> terminalsByReason = new LinkedHashMap<>();
    private final boolean ofLanes;

    CaseWarnings(boolean ofLanes) {
        this.ofLanes = ofLanes;
    }

    void add(String reason, String terminal) {
        terminalsByReason.computeIfAbsent(reason, key -> new ArrayList<>()).add(terminal);
    }

    void checkHistory(
            Trade trade,
            Decomposition history,
            boolean hasShare,
            NavigableMap<LocalDate, WeeklyVolume> actuals,
            LocalDate firstWeek) {
        String name = trade.label();
        NavigableSet<YearMonth> months =
                new TreeSet<>(history.throughput(trade.key()).keySet());
        boolean onlyWeeks = months.isEmpty();
        if (!onlyWeeks && !hasShare) {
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
                .map(entry -> entry.getKey() + ": " + listed(entry.getValue()) + ".")
                .toList();
    }

    private String listed(List<String> names) {
        return ofLanes && names.size() > MOST_LANES_NAMED
                ? String.join(", ", names.subList(0, MOST_LANES_NAMED - 1)) + " and "
                        + (names.size() - MOST_LANES_NAMED + 1) + " more lanes"
                : String.join(", ", names);
    }
}
