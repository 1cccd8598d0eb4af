package org.feedernet.benchmarks.forecast;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Port;
import org.feedernet.model.cases.Terminal;
import org.feedernet.model.demand.WeeklyVolume;

/** A case, and weekly figures to give it as actuals. */
record WeeklyCase(Case feederCase, List<WeeklyVolume> rows) {
    /** A case that has nothing but its terminals. One that is named after a country lies in it. */
    static WeeklyCase of(List<WeeklyVolume> rows) {
        List<String> names = Stream.concat(
                        Stream.of("Hub"),
                        rows.stream().map(WeeklyVolume::terminal).distinct())
                .toList();
        return new WeeklyCase(
                Case.builder()
                        .settings(Map.of("hub", "Hub"))
                        .ports(names.stream()
                                .map(name -> new Port(name, null, name, null, null, null, null, null))
                                .toList())
                        .terminals(names.stream()
                                .map(name -> new Terminal(name, name, 25, null, null, null, 0))
                                .toList())
                        .build(),
                rows);
    }

    List<WeeklyVolume> before(LocalDate origin) {
        return rows.stream().filter(row -> row.weekStart().isBefore(origin)).toList();
    }
}
