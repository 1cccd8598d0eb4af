package org.feedernet.solver.proof;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Distance;
import org.feedernet.model.cases.IceClass;
import org.feedernet.model.cases.Passage;
import org.feedernet.model.cases.Port;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.cases.Terminal;

/** Adds canals, fuel rules and every load limit to a case, each by chance. */
final class RandomShipRules {
    private final SplittableRandom random;

    private RandomShipRules(long seed) {
        random = new SplittableRandom(~seed);
    }

    static Case addedTo(Case plain, long seed) {
        RandomShipRules rules = new RandomShipRules(seed);
        boolean weighed = rules.chance(0.6);
        return plain.toBuilder()
                .settings(rules.settings(plain.settings()))
                .ports(plain.ports().stream().map(rules::port).toList())
                .terminals(plain.terminals().stream()
                        .map(row -> weighed ? rules.terminal(row) : row)
                        .toList())
                .ships(plain.ships().stream().map(rules::ship).toList())
                .distances(rules.distances(plain.distances()))
                .passages(List.of(new Passage(
                        "Canal",
                        null,
                        rules.random.nextInt(12_000),
                        rules.random.nextInt(8),
                        rules.chance(0.4) ? 9.0 : null)))
                .build();
    }

    private Map<String, String> settings(Map<String, String> plain) {
        Map<String, String> settings = new HashMap<>(plain);
        if (chance(0.6)) {
            settings.putAll(Map.of("eca_fuel_usd_per_ton", "850", "scrubber_fuel_usd_per_ton", "480"));
        }
        if (chance(0.5)) {
            settings.putAll(Map.of(
                    "uk_carbon_usd_per_ton",
                    "60",
                    "fueleu",
                    "on",
                    "euro_exchange_rate",
                    "1.1",
                    "fuel_rules_year",
                    "2030"));
        }
        return settings;
    }

    private Port port(Port port) {
        boolean limited = port.port().startsWith("T");
        return port.toBuilder()
                .country(Boolean.FALSE.equals(port.euEts()) && chance(0.7) ? "UK" : null)
                .maxLengthMeters(limited && chance(0.1) ? 160.0 : null)
                .iceClass(limited && chance(0.05) ? IceClass.IA : null)
                .build();
    }

    private Terminal terminal(Terminal terminal) {
        return terminal.toBuilder()
                .importTonsPerTeu(random.nextDouble(6, 22))
                .exportTonsPerTeu(random.nextDouble(6, 22))
                .importReeferShare(chance(0.5) ? null : random.nextDouble(0.5))
                .exportReeferShare(chance(0.5) ? null : random.nextDouble(0.5))
                .exportEmptyShare(chance(0.7) ? null : random.nextDouble())
                .build();
    }

    private ShipType ship(ShipType ship) {
        boolean small = ship.capacityTeu() < 1000;
        return ship.toBuilder()
                .deadweightTons(chance(0.2) ? null : ship.capacityTeu() * random.nextDouble(9, 15))
                .reeferPlugs(chance(0.4) ? null : (int) (ship.capacityTeu() * random.nextDouble(0.06, 0.2)))
                .lengthMeters(small ? 140.0 : 180.0)
                .iceClass(small ? IceClass.IA : null)
                .grossTonnage(small && chance(0.2) ? 4_900.0 : null)
                .scrubber(chance(0.3))
                .build();
    }

    private List<Distance> distances(List<Distance> plain) {
        double canals = chance(0.7) ? 0.4 : 0;
        List<Distance> rows = new ArrayList<>();
        for (Distance row : plain) {
            rows.add(way(row, row.nauticalMiles(), List.of()));
            if (chance(canals)) {
                rows.add(way(row, row.nauticalMiles() * random.nextDouble(0.3, 1), List.of("Canal")));
            }
        }
        return rows;
    }

    private Distance way(Distance row, double miles, List<String> via) {
        return new Distance(row.from(), row.to(), miles, via, miles * random.nextDouble());
    }

    private boolean chance(double probability) {
        return random.nextDouble() < probability;
    }
}
