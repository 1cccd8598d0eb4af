package org.feedernet.files.cases;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.feedernet.files.table.Reading;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Port;
import org.feedernet.model.cases.Terminal;
import org.feedernet.model.cases.TradeShare;

/** What can be told only from several tables together. */
final class CaseCheck {
    private static final int MAX_NAMED = 8;

    private final Case feederCase;
    private final CaseSheets sheets;
    private final Reading reading;

    CaseCheck(Case feederCase, CaseSheets sheets, Reading reading) {
        this.feederCase = feederCase;
        this.sheets = sheets;
        this.reading = reading;
    }

    void run() {
        if (Stream.of(
                                feederCase.demand(),
                                feederCase.lanes(),
                                feederCase.yearlyThroughput(),
                                feederCase.monthlyThroughput(),
                                feederCase.actuals())
                        .allMatch(List::isEmpty)
                && !reading.failed()) {
            reading.fail(
                    sheets.name(CaseTable.DEMAND),
                    null,
                    null,
                    "the case has no cargo; fill in the table demand or lanes, or give history in yearly-throughput, monthly-throughput or actuals");
        }
        distances();
        history();
    }

    /** Sea routing supplies a missing distance, but only between ports with a position. */
    private void distances() {
        Set<String> reported = new HashSet<>();
        missingDistances(feederCase).forEach((port, others) -> {
            reported.add(port.port());
            List<String> missing =
                    others.get().filter(other -> !reported.contains(other)).toList();
            if (!missing.isEmpty()) {
                reading.fail(
                        sheets.name(CaseTable.DISTANCES),
                        null,
                        null,
                        "no distance from " + port.port() + " to " + some(missing)
                                + "; add it, or give the ports' latitude and longitude in "
                                + sheets.name(CaseTable.PORTS) + ", since the gazetteer cannot place " + port.port());
            }
        });
    }

    /** The called ports without a position that lack a distance, each with the ports to which it lacks one. */
    static Map<Port, Supplier<Stream<String>>> missingDistances(Case feederCase) {
        Set<String> called = feederCase.terminals().stream().map(Terminal::port).collect(Collectors.toSet());
        List<Port> ports = feederCase.ports().stream()
                .filter(port -> called.contains(port.port()))
                .toList();
        Map<String, Set<String>> settled = new HashMap<>();
        Stream.concat(
                        feederCase.distances().stream().map(row -> List.of(row.from(), row.to())),
                        feederCase.legs().stream()
                                .filter(leg -> leg.forbidden() && leg.shipType() == null)
                                .map(leg -> List.of(leg.from(), leg.to())))
                .forEach(pair -> pair.forEach(port ->
                        settled.computeIfAbsent(port, first -> new HashSet<>()).addAll(pair)));
        Map<Port, Supplier<Stream<String>>> missing = new LinkedHashMap<>();
        for (Port port : ports) {
            Set<String> reached = settled.getOrDefault(port.port(), Set.of(port.port()));
            Supplier<Stream<String>> others =
                    () -> ports.stream().map(Port::port).filter(other -> !reached.contains(other));
            if (port.latitude() == null && others.get().findAny().isPresent()) {
                missing.put(port, others);
            }
        }
        return missing;
    }

    private void history() {
        Set<String> countries = feederCase.ports().stream()
                .map(Port::country)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        List<String> strangers = feederCase.tradeShares().stream()
                .map(TradeShare::country)
                .distinct()
                .filter(country -> !countries.contains(country))
                .toList();
        if (!strangers.isEmpty()) {
            reading.warn(
                    sheets.name(CaseTable.TRADE_SHARES),
                    null,
                    "no port lies in " + some(strangers) + ", so those rows are not used");
        }
        List<String> uneven = feederCase.tradeShares().stream()
                .collect(Collectors.groupingBy(
                        share -> share.country() + " " + share.month().getYear(),
                        TreeMap::new,
                        Collectors.summingDouble(share -> share.importPercent() + share.exportPercent())))
                .entrySet()
                .stream()
                .filter(year -> Math.abs(year.getValue() - 100) > 5)
                .map(year -> String.format(Locale.ROOT, "%s (%.1f)", year.getKey(), year.getValue()))
                .toList();
        if (!uneven.isEmpty()) {
            reading.warn(
                    sheets.name(CaseTable.TRADE_SHARES),
                    null,
                    "a year's import and export shares should add up to 100, but do not for " + some(uneven));
        }
    }

    private static String some(List<String> names) {
        return String.join(", ", names.subList(0, Math.min(names.size(), MAX_NAMED)))
                + (names.size() > MAX_NAMED ? " and " + (names.size() - MAX_NAMED) + " more" : "");
    }
}
