package org.feedernet.solver.proof;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feedernet.model.cases.CallRule;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Distance;
import org.feedernet.model.cases.LegRule;
import org.feedernet.model.cases.LockedService;
import org.feedernet.model.cases.Port;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.cases.Terminal;
import org.feedernet.model.cases.TypicalDemand;
import org.feedernet.model.demand.Demand;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.fleet.FleetTerms;

/** Small problems in which each feature is in use by chance. Distances are one-way and break the triangle inequality. */
public final class RandomProblems {
    private static final List<String> TYPES = List.of("Small", "Large");

    private final SplittableRandom random;
    private final List<String> names;

    private RandomProblems(long seed, int terminals) {
        random = new SplittableRandom(seed);
        names = IntStream.range(0, terminals).mapToObj(i -> "T" + i).toList();
    }

    public static DesignProblem of(long seed, int terminals) {
        return new RandomProblems(seed, terminals).problem();
    }

    /** The same, with canals and ways round them, fuel rules and further load limits in use by chance. */
    public static DesignProblem withShipRules(long seed, int terminals) {
        DesignProblem plain = of(seed, terminals);
        return new DesignProblem(
                RandomShipRules.addedTo(plain.feederCase(), seed),
                plain.demand(),
                plain.days(),
                plain.fleet(),
                plain.networksBefore(),
                plain.simulatedWeeks());
    }

    private DesignProblem problem() {
        DesignProblem problem = DesignProblem.of(feederCase());
        if (chance(0.3)) {
            problem = problem.withFleet(problem.fleet().stream()
                    .map(terms -> new FleetTerms(
                            terms.shipType(),
                            terms.owned(),
                            random.nextInt(3),
                            chance(0.5) ? null : 4,
                            random.nextInt(terms.owned() + 1) / 2,
                            chance(0.5) ? null : terms.owned() / 2 + 1))
                    .toList());
        }
        if (chance(0.3)) {
            problem =
                    problem.withNetworksBefore(List.of(List.of(anyRotation(), anyRotation()), List.of(anyRotation())));
        }
        if (chance(0.12)) {
            Demand demand = problem.demand();
            problem =
                    problem.withSimulatedWeeks(Stream.generate(() -> demand.times(name -> random.nextDouble(0.6, 1.6)))
                            .limit(4)
                            .toList());
        }
        return problem;
    }

    private Case feederCase() {
        List<String> all =
                Stream.concat(Stream.of("Hub", "Relay"), names.stream()).toList();
        boolean twoHubs = chance(0.2);
        List<String> used =
                all.stream().filter(name -> twoHubs || !name.equals("Relay")).toList();
        Map<String, String> settings = new HashMap<>(Map.of(
                "hub",
                "Hub",
                "sea_fuel_usd_per_ton",
                "600",
                "port_fuel_usd_per_ton",
                "900",
                "service_level",
                "0.75",
                "frequency_days",
                chance(0.7) ? "7" : "3.5",
                "change_cost_usd",
                "900000",
                "carbon_usd_per_ton",
                chance(0.3) ? "90" : "0",
                "min_speed_factor",
                chance(0.3) ? "0.65" : "1"));
        if (chance(0.6)) {
            settings.put("max_voyage_days", String.valueOf(random.nextInt(6, 14)));
        }
        if (chance(0.1)) {
            settings.put("port_stay_hours", "20");
        }
        if (twoHubs) {
            settings.putAll(Map.of("second_hub", "Relay", "second_hub_regions", "East"));
        }
        boolean transitLimits = chance(0.2);
        List<Distance> distances = new ArrayList<>();
        List<LegRule> legs = new ArrayList<>();
        for (String from : used) {
            for (String to : used) {
                if (!from.equals(to)) {
                    distances.add(new Distance(
                            from, to, chance(0.15) ? random.nextInt(900, 2500) : random.nextInt(20, 600), List.of()));
                    if (chance(0.08)) {
                        legs.add(new LegRule(
                                from,
                                to,
                                chance(0.5) ? null : anyType(),
                                chance(0.4),
                                random.nextInt(40_000),
                                random.nextInt(20)));
                    }
                }
            }
        }
        return Case.builder()
                .settings(settings)
                .ports(used.stream()
                        .map(name -> new Port(
                                name, null, null, chance(0.4) ? "East" : "West", null, null, null, chance(0.5)))
                        .toList())
                .terminals(used.stream()
                        .map(name -> new Terminal(
                                name,
                                name,
                                random.nextInt(30, 90),
                                null,
                                names.contains(name) && chance(0.15) ? 9.0 : null,
                                transitLimits && chance(0.5) ? random.nextDouble(1.5, 4) : null,
                                random.nextInt(30)))
                        .toList())
                .ships(List.of(ship("Small", 1), ship("Large", 2)))
                .distances(distances)
                .legs(legs)
                .portCalls(chance(0.3) ? List.of(new CallRule(names.get(0), anyType(), 25.0, 6.0, 1_000.0)) : List.of())
                .demand(names.stream()
                        .filter(name -> chance(0.85))
                        .map(name -> new TypicalDemand(name, teu(), teu()))
                        .toList())
                .lockedServices(Stream.of(anyRotation())
                        .filter(lock -> chance(0.15))
                        .map(lock -> new LockedService(lock.shipType(), lock.calls()))
                        .toList())
                .build();
    }

    /** Chartering out may earn more than chartering in costs, which makes the fleet's cost concave. */
    private ShipType ship(String name, int size) {
        return new ShipType(
                name,
                900 * size,
                15 + 2 * size,
                1.1 * size,
                0.08 * size,
                4_000 + 2_000 * size,
                3_000,
                random.nextInt(1_000, 16_000),
                3_000 + 2_000 * size,
                random.nextInt(2_000, 20_000) * size,
                12,
                2,
                chance(0.5) ? 0 : random.nextInt(5),
                chance(0.5) ? null : random.nextInt(5),
                6.0 + 2 * size,
                null,
                null,
                chance(0.3) ? 0.1 : 0);
    }

    private Rotation anyRotation() {
        return Rotation.of(
                anyType(),
                random.ints(0, names.size())
                        .distinct()
                        .limit(random.nextInt(1, 3))
                        .mapToObj(names::get)
                        .toList());
    }

    private String anyType() {
        return TYPES.get(random.nextInt(TYPES.size()));
    }

    private double teu() {
        return chance(0.15) ? 0 : random.nextInt(1, 800);
    }

    private boolean chance(double probability) {
        return random.nextDouble() < probability;
    }
}
