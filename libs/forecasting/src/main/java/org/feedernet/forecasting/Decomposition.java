package org.feedernet.forecasting;

import java.time.YearMonth;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.feedernet.model.Spelling;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.MonthlyThroughput;
import org.feedernet.model.cases.Terminal;
import org.feedernet.model.cases.YearlyThroughput;
import org.feedernet.model.demand.Cargo;
import org.feedernet.model.demand.Demand;

/** A case's history as months: {@code monthly-throughput} where given, else the year split by the country's trade. */
public final class Decomposition {
    private final Map<String, NavigableMap<YearMonth, Cargo>> throughput = new HashMap<>();
    private final Map<String, Map<YearMonth, Cargo>> percentsByCountry = new HashMap<>();
    private final Map<String, Terminal> terminals = new HashMap<>();
    private final Set<String> yearlyOnly = new HashSet<>();
    private final Demand typical;

    public Decomposition(Case feederCase) {
        typical = feederCase.typicalDemand();
        feederCase.terminals().forEach(terminal -> terminals.put(terminal.terminal(), terminal));
        feederCase
                .tradeShares()
                .forEach(row -> percentsByCountry
                        .computeIfAbsent(Spelling.fold(row.country()), country -> new TreeMap<>())
                        .put(row.month(), new Cargo(row.importPercent(), row.exportPercent())));
        Map<String, String> countries = new HashMap<>();
        feederCase
                .ports()
                .forEach(port ->
                        countries.put(port.port(), Spelling.fold(Objects.requireNonNullElse(port.country(), ""))));
        for (YearlyThroughput row : feederCase.yearlyThroughput()) {
            Terminal terminal = terminals.get(row.terminal());
            Map<YearMonth, Cargo> percents = percentsByCountry.getOrDefault(
                    terminal == null ? "" : countries.getOrDefault(terminal.port(), ""), Map.of());
            for (int number = 1; number <= 12; number++) {
                YearMonth month = YearMonth.of(row.year(), number);
                monthsOf(row.terminal())
                        .put(month, percent(percents, month, row.terminal()).times(row.teu() / 100));
            }
            yearlyOnly.add(row.terminal());
        }
        for (MonthlyThroughput row : feederCase.monthlyThroughput()) {
            monthsOf(row.terminal()).put(row.month(), new Cargo(row.importTeu(), row.exportTeu()));
            yearlyOnly.remove(row.terminal());
        }
    }

    /** The whole terminal's months; empty without history. */
    public NavigableMap<YearMonth, Cargo> throughput(String terminal) {
        return new TreeMap<>(throughput.getOrDefault(terminal, Collections.emptyNavigableMap()));
    }

    /** The line's part of them. Without a {@code market_share} the line is taken to carry everything. */
    public NavigableMap<YearMonth, Cargo> lineVolumes(String terminal) {
        Terminal row = terminals.get(terminal);
        double share = row == null ? 1 : Objects.requireNonNullElse(row.marketShare(), 1.0);
        NavigableMap<YearMonth, Cargo> months = throughput(terminal);
        months.replaceAll((month, cargo) -> cargo.times(share));
        return months;
    }

    /** Whether each of the terminal's months gives away its year's total, so that a fair back-test starts at New Year. */
    boolean isYearly(String terminal) {
        return yearlyOnly.contains(terminal);
    }

    private NavigableMap<YearMonth, Cargo> monthsOf(String terminal) {
        return throughput.computeIfAbsent(terminal, name -> new TreeMap<>());
    }

    /** The month's own percentages, or that month's mean over other years, or an even split by days. */
    private Cargo percent(Map<YearMonth, Cargo> percents, YearMonth month, String terminal) {
        Cargo given = percents.get(month);
        if (given != null) {
            return given;
        }
        List<Cargo> otherYears = percents.entrySet().stream()
                .filter(entry -> entry.getKey().getMonth() == month.getMonth())
                .map(Map.Entry::getValue)
                .toList();
        if (!otherYears.isEmpty()) {
            return otherYears.stream().reduce(Cargo.NONE, Cargo::plus).times(1.0 / otherYears.size());
        }
        Cargo split = typical.at(terminal).totalTeu() > 0 ? typical.at(terminal) : new Cargo(1, 1);
        return split.times(100.0 * month.lengthOfMonth() / month.lengthOfYear() / split.totalTeu());
    }
}
