package org.feedernet.system.ledger;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.CurrentService;
import org.feedernet.model.cases.Distance;
import org.feedernet.model.cases.Port;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.cases.Terminal;
import org.feedernet.model.cases.Vessel;
import org.feedernet.model.demand.Cargo;
import org.feedernet.model.demand.Demand;

/** A hub, two terminals and two ship types over a season of eight weeks: a plan takes a moment, and every rule has a say. */
final class TinyLine {
    static final LocalDate START = LocalDate.of(2030, 1, 7);
    static final List<String> SHIP_TYPES = List.of("Small", "Large");

    /** The settings that a revision may change, each with its choices. */
    static final Map<String, List<String>> CHOICES = new TreeMap<>(Map.of(
            "approval", List.of("manual", "automatic"),
            "periods", List.of("2+2+2+2", "2+2+2+2", "4+4", "3+5"),
            "charter_notice_days", List.of("0", "0", "10", "30"),
            "min_charter_days", List.of("0", "0", "12", "25"),
            "freeze_weeks", List.of("0", "0", "3"),
            "min_saving_percent", List.of("0", "2", "30"),
            "change_cost_usd", List.of("0", "0", "0", "20000"),
            "fuel_price_factor", List.of("1", "1", "1.5")));

    /** Further choices for a line that plans steadily. A revision may take the overflow price away, or give it back. */
    static final Map<String, List<String>> STEADY_CHOICES = new TreeMap<>(Map.of(
            "overflow_usd_per_teu",
            List.of("400", "400", "400", "3000", ""),
            "change_notice_weeks",
            List.of("0", "1", "2")));

    private TinyLine() {}

    /** @param sailing whether it starts from a service of its own, on a running charter */
    static Case of(int ownedSmall, boolean sailing, Map<String, String> settings) {
        Map<String, String> given = new TreeMap<>(Map.of(
                "hub",
                "Hub",
                "sea_fuel_usd_per_ton",
                "500",
                "port_fuel_usd_per_ton",
                "1000",
                "season_days",
                "56",
                "periods",
                "2+2+2+2",
                "min_period_weeks",
                "2",
                "clock",
                "replay",
                "season_start",
                START.toString()));
        given.putAll(settings);
        List<String> names = List.of("Hub", "A", "B");
        return Case.builder()
                .ports(names.stream()
                        .map(name -> new Port(name, null, null, null, null, null, null, null))
                        .toList())
                .terminals(names.stream()
                        .map(name -> new Terminal(name, name, 60, null, null, null, 0))
                        .toList())
                .ships(List.of(ship("Small", 1000, ownedSmall), ship("Large", 2000, 0)))
                .distances(List.of(
                        new Distance("Hub", "A", 300, List.of()),
                        new Distance("Hub", "B", 700, List.of()),
                        new Distance("A", "B", 500, List.of())))
                .currentServices(
                        sailing ? List.of(new CurrentService("Loop", "Small", List.of("A", "B"), null)) : List.of())
                .vessels(
                        sailing
                                ? List.of(new Vessel(
                                        "One", "Small", Vessel.Tenure.CHARTERED, START.plusDays(24), 4500.0, null))
                                : List.of())
                .build()
                .withSettings(given);
    }

    /** A week in which both terminals import and export this much. */
    static Demand week(double teu) {
        return new Demand(new TreeMap<>(Map.of("A", new Cargo(teu, teu), "B", new Cargo(teu, teu))));
    }

    private static ShipType ship(String name, double capacityTeu, int owned) {
        double scale = Math.sqrt(capacityTeu / 1000);
        return new ShipType(
                name,
                capacityTeu,
                12,
                scale,
                0.1,
                5000 * scale,
                3000 * scale,
                1000 * scale,
                4000,
                10_000,
                10,
                2,
                owned,
                null,
                null,
                null,
                null,
                0);
    }
}
