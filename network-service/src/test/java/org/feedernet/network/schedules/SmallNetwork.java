package org.feedernet.network.schedules;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Distance;
import org.feedernet.model.cases.Lane;
import org.feedernet.model.cases.Port;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.cases.Terminal;
import org.feedernet.model.cases.TypicalDemand;
import org.feedernet.model.costing.Evaluator;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.design.Ride;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.lanes.CargoPath;
import org.feedernet.model.lanes.LaneEvaluator;
import org.feedernet.model.lanes.LaneNetwork;
import org.feedernet.model.lanes.LaneProblem;
import org.feedernet.model.lanes.LaneRotation;
import org.feedernet.model.plan.Period;
import org.feedernet.model.plan.Plan;

/**
 * A hub and three terminals, each 100 miles from every other: ten hours for a 1,000 TEU ship. Terminals handle 50 TEU an
 * hour, with no set-up. Weekly imports and exports: A 600 and 100, B 200 and 700, C 100 and 100. C's port has no UN/LOCODE.
 */
public final class SmallNetwork {
    public static final LocalDate START = LocalDate.of(2030, 1, 7);

    private SmallNetwork() {}

    public static Case feederCase(Map<String, String> settings) {
        List<String> names = List.of("Hub", "A", "B", "C");
        Map<String, String> all =
                new HashMap<>(Map.of("hub", "Hub", "sea_fuel_usd_per_ton", "500", "port_fuel_usd_per_ton", "500"));
        all.putAll(settings);
        return Case.builder()
                .ports(List.of(
                        port("Hub", "TRHUB", "West"),
                        port("A", "GRAAA", "West"),
                        port("B", "BGBBB", "East"),
                        port("C", null, "East")))
                .terminals(names.stream()
                        .map(name -> new Terminal(
                                name, name, 50, null, null, null, 0, null, null, name.equals("A") ? "PCT" : null))
                        .toList())
                .ships(List.of(new ShipType(
                        "Small", 1000, 10, 1, 0.1, 5000, 2000, 3000, 4000, 1000, 0, 0, 0, null, null, null, null, 0)))
                .distances(names.stream()
                        .flatMap(from -> names.stream()
                                .filter(to -> !to.equals(from))
                                .map(to -> new Distance(from, to, 100, List.of())))
                        .toList())
                .demand(List.of(
                        new TypicalDemand("A", 600, 100),
                        new TypicalDemand("B", 200, 700),
                        new TypicalDemand("C", 100, 100)))
                .build()
                .withSettings(all);
    }

    /** Each rotation is its calls, separated by spaces. */
    public static Period period(Case feederCase, LocalDate start, int weeks, String... rotations) {
        Design design = new Evaluator(DesignProblem.of(feederCase))
                .evaluate(Stream.of(rotations)
                        .map(calls -> Rotation.of("Small", List.of(calls.split(" "))))
                        .toList())
                .design();
        return new Period(start, weeks, design, feederCase.typicalDemand());
    }

    /**
     * The same ports with lanes, and a change of ship only at Hub. Hub - A - B carries 600 TEU from Hub to A, and 100 from B to
     * A, which stay on board at Hub. 100 from A to C change there to Hub - C.
     */
    public static Case withLanes() {
        Case hub = feederCase(Map.of());
        return hub.toBuilder()
                .demand(List.of())
                .terminals(hub.terminals().stream()
                        .map(row -> row.terminal().equals("Hub")
                                ? row.toBuilder().transshipmentUsdPerTeu(50.0).build()
                                : row)
                        .toList())
                .lanes(List.of(lane("Hub", "A", 600), lane("B", "A", 100), lane("A", "C", 100)))
                .build();
    }

    public static Period periodWithLanes(Case feederCase, int weeks) {
        LaneNetwork network = new LaneNetwork(
                List.of(
                        LaneRotation.of("Small", List.of("Hub", "A", "B")),
                        LaneRotation.of("Small", List.of("Hub", "C"))),
                List.of(
                        new CargoPath(1, 600, List.of(new Ride(1, 1, 2))),
                        new CargoPath(2, 100, List.of(new Ride(1, 3, 2))),
                        new CargoPath(3, 100, List.of(new Ride(1, 2, 1), new Ride(2, 1, 2)))));
        return new Period(
                START,
                weeks,
                new LaneEvaluator(LaneProblem.of(feederCase))
                        .evaluate(network)
                        .design()
                        .asDesign(),
                feederCase.typicalDemand());
    }

    private static Lane lane(String origin, String destination, double teu) {
        return Lane.builder(List.of(origin), List.of(destination))
                .teuPerWeek(teu)
                .build();
    }

    public static Plan plan(Period... periods) {
        return new Plan(0, List.of(periods), List.of());
    }

    private static Port port(String name, String unlocode, String region) {
        return new Port(name, unlocode, null, region, null, null, null, null);
    }
}
