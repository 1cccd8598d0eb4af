package org.feedernet.stack;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Cases for exercising a running system, as tables by file name. */
@Deprecated
public final class SampleCases {
    /** The terminals of the small case, beside its hub. */
    public static final List<String> SMALL_TERMINALS = List.of("Izmir", "Thessaloniki", "Piraeus 1", "Varna");

    private SampleCases() {}

    /** Four terminals of the Black Sea case, with typical demand and no history, so that a plan takes moments. */
    public static Map<String, String> small(Installation installation, String... settings) {
        Map<String, String> tables = Api.tables(installation.example("black-sea"));
        tables.keySet().removeAll(List.of("yearly-throughput.csv", "trade-shares.csv"));
        for (String name : List.of("terminals.csv", "demand.csv")) {
            tables.computeIfPresent(
                    name,
                    (unused, table) -> table.lines()
                            .filter(row -> row.startsWith("terminal,")
                                    || row.startsWith("Candarli,")
                                    || SMALL_TERMINALS.contains(row.replaceFirst(",.*", "")))
                            .collect(Collectors.joining("\n", "", "\n")));
        }
        return with(tables, settings);
    }

    /** Lays settings, each {@code key=value}, over a case's own. */
    public static Map<String, String> with(Map<String, String> tables, String... settings) {
        for (String setting : settings) {
            String[] parts = setting.split("=", 2);
            tables.computeIfPresent(
                    "settings.csv",
                    (unused, table) -> Stream.concat(
                                    table.lines().filter(row -> !row.startsWith(parts[0] + ",")),
                                    Stream.of(parts[0] + ",\"" + parts[1].replace("\"", "\"\"") + "\""))
                            .collect(Collectors.joining("\n", "", "\n")));
        }
        return tables;
    }
}
