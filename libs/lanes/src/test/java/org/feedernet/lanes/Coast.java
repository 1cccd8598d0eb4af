package org.feedernet.lanes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feedernet.model.cases.BerthWindow;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Distance;
import org.feedernet.model.cases.Lane;
import org.feedernet.model.cases.LegRule;
import org.feedernet.model.cases.Passage;
import org.feedernet.model.cases.Port;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.cases.Terminal;
import org.feedernet.model.lanes.LaneRotation;

/** Small cases with lanes: ports along a straight coast, and random ones. */
final class Coast {
    private Coast() {}

    /** A, B, C and D, 100 miles apart. A Small has 100 TEU, makes 5 to 10 knots, and costs 7,000 USD a week and 100 a call. */
    static Case of(List<Lane> lanes, String... settings) {
        List<String> names = List.of("A", "B", "C", "D");
        List<Distance> distances = new ArrayList<>();
        for (int from = 0; from < names.size(); from++) {
            for (int to = 0; to < from; to++) {
                distances.add(new Distance(names.get(from), names.get(to), 100 * (from - to), List.of()));
            }
        }
        Map<String, String> given = new HashMap<>(Map.of(
                "sea_fuel_usd_per_ton",
                "100",
                "port_fuel_usd_per_ton",
                "0",
                "season_days",
                "7",
                "port_stay_hours",
                "1"));
        for (int i = 0; i < settings.length; i += 2) {
            given.put(settings[i], settings[i + 1]);
        }
        return Case.builder()
                .ports(names.stream()
                        .map(name -> new Port(name, null, null, null, null, null, null, null))
                        .toList())
                .terminals(names.stream()
                        .map(name -> new Terminal(
                                name, name, 10, null, null, null, 0, name.equals("B") ? Double.valueOf(20) : null))
                        .toList())
                .ships(List.of(
                        new ShipType("Small", 100, 10, 1, 0, 1000, 0, 0, 0, 100, 0, 0, 0, 3, null, 5.0, 10.0, 0)))
                .distances(distances)
                .lanes(lanes)
                .build()
                .withSettings(given);
    }

    static Lane lane(String from, String to, double teu, Double revenueUsd) {
        return new Lane(List.of(from.split("\\+")), List.of(to.split("\\+")), teu, revenueUsd, 0, null);
    }

    /** From 06:00 to 18:00. */
    static BerthWindow window(String terminal, String day) {
        return new BerthWindow(terminal, day, "06:00", "18:00");
    }

    static LaneRotation calling(String... rotation) {
        return LaneRotation.of("Small", List.of(rotation));
    }

    /** Every cost and limit appears in some of the seeds. Any cargo may be left behind. */
    static Case random(long seed) {
        Random random = new SplittableRandom(seed)
                .ints(1)
                .mapToObj(Random::new)
                .findFirst()
                .orElseThrow();
        List<String> names = IntStream.range(0, 7).mapToObj(i -> "T" + i).toList();
        double[][] places = Stream.generate(() -> random.doubles(2, 0, 700).toArray())
                .limit(names.size())
                .toArray(double[][]::new);
        List<Distance> distances = new ArrayList<>();
        for (int from = 0; from < names.size(); from++) {
            for (int to = 0; to < from; to++) {
                double miles = Math.hypot(places[from][0] - places[to][0], places[from][1] - places[to][1]);
                distances.add(new Distance(names.get(from), names.get(to), miles, List.of()));
                if (random.nextInt(4) == 0) {
                    distances.add(new Distance(names.get(from), names.get(to), 0.6 * miles, List.of("Canal")));
                }
            }
        }
        boolean timed = seed % 2 == 0;
        List<Lane> lanes = new ArrayList<>();
        while (lanes.size() < 16) {
            List<String> ends = new ArrayList<>(names);
            Collections.shuffle(ends, random);
            lanes.add(new Lane(
                    ends.subList(0, 1 + random.nextInt(2)),
                    ends.subList(2, 3),
                    50 + random.nextInt(500),
                    random.nextInt(4) == 0 ? null : Double.valueOf(200 + random.nextInt(500)),
                    30,
                    timed ? Double.valueOf(2 + random.nextInt(8)) : null));
        }
        return Case.builder()
                .ports(names.stream()
                        .map(name -> new Port(
                                name,
                                null,
                                null,
                                null,
                                null,
                                null,
                                random.nextInt(4) == 0 ? 9.0 : 14.0,
                                random.nextBoolean()))
                        .toList())
                .terminals(names.stream()
                        .map(name -> new Terminal(
                                name,
                                name,
                                20 + random.nextInt(50),
                                null,
                                null,
                                null,
                                random.nextInt(40),
                                random.nextBoolean() ? Double.valueOf(random.nextInt(50)) : null))
                        .toList())
                .ships(List.of(
                        new ShipType(
                                "Small", 300, 14, 0.8, 0.08, 4000, 2500, 1500, 500, 2000, 6, 2, 1, 3, 8.0, 9.0, 16.0,
                                0.05),
                        new ShipType(
                                "Large", 700, 17, 1.5, 0.12, 7000, 0, 0, 900, 4000, 9, 3, 0, 2, 10.0, 11.0, 18.0, 0.1)))
                .passages(List.of(new Passage("Canal", null, 2500, 3, 9.5)))
                .legs(List.of(new LegRule("T0", "T1", null, true, 0, 0)))
                .distances(distances)
                .lanes(lanes)
                .build()
                .withSettings(Map.of(
                        "sea_fuel_usd_per_ton",
                        "500",
                        "port_fuel_usd_per_ton",
                        "700",
                        "carbon_usd_per_ton",
                        "80",
                        "overflow_usd_per_teu",
                        "450",
                        "port_stay_hours",
                        seed % 4 < 2 ? "" : "12",
                        "frequency_days",
                        random.nextInt(3) == 0 ? "3.5" : "7",
                        "max_voyage_days",
                        random.nextBoolean() ? "12" : "",
                        "max_rotation_calls",
                        random.nextBoolean() ? "5" : "",
                        "max_transshipments",
                        random.nextBoolean() ? "1" : "",
                        "transshipment_hours",
                        "18"));
    }

    /** The same with weights, reefers, empty boxes and the fuel rules. */
    static Case randomWithShipRules(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Case plain = random(seed);
        return plain.toBuilder()
                .lanes(plain.lanes().stream()
                        .map(lane -> random.nextInt(6) == 0
                                ? lane.toBuilder().empty(true).build()
                                : lane.toBuilder()
                                        .tonsPerTeu(random.nextDouble(6, 22))
                                        .reeferShare(random.nextBoolean() ? 0 : random.nextDouble())
                                        .build())
                        .toList())
                .ships(plain.ships().stream()
                        .map(ship -> ship.toBuilder()
                                .deadweightTons(11 * ship.capacityTeu())
                                .reeferPlugs((int) (ship.capacityTeu() / 10))
                                .scrubber(random.nextBoolean())
                                .build())
                        .toList())
                .distances(plain.distances().stream()
                        .map(row -> new Distance(
                                row.from(),
                                row.to(),
                                row.nauticalMiles(),
                                row.via(),
                                random.nextDouble() * row.nauticalMiles()))
                        .toList())
                .build()
                .withSettings(Map.of(
                        "eca_fuel_usd_per_ton",
                        "750",
                        "fueleu_usd_per_ton",
                        "300",
                        "empty_overflow_usd_per_teu",
                        "150"));
    }
}
