package org.feedernet.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Distance;
import org.feedernet.model.cases.Port;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.cases.Terminal;
import org.feedernet.model.cases.TypicalDemand;
import org.feedernet.model.costing.Evaluation;
import org.feedernet.model.costing.Evaluator;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.design.Rotation;

/** A hub and three terminals with round figures, so that every cost can be worked by hand. */
public final class SmallCase {
    private SmallCase() {}

    /** 1,000 TEU at 10 knots, burning 1 t an hour at sea and 0.1 in port. */
    public static ShipType ship(int owned, Integer charterLimit) {
        return new ShipType(
                "Small",
                1000,
                10,
                1,
                0.1,
                5000,
                2000,
                3000,
                4000,
                10_000,
                10,
                2,
                owned,
                charterLimit,
                9.0,
                null,
                null,
                0);
    }

    public static Case of(String... settings) {
        Map<String, String> given = new LinkedHashMap<>(Map.of(
                "hub", "Hub", "sea_fuel_usd_per_ton", "500", "port_fuel_usd_per_ton", "1000", "season_days", "7"));
        for (int i = 0; i < settings.length; i += 2) {
            given.put(settings[i], settings[i + 1]);
        }
        return Case.builder()
                .ports(List.of(
                        port("Hub", "TRAAA", "West"),
                        port("A", "GRAAA", "West"),
                        port("B", "BGAAA", "East"),
                        port("C", "GEAAA", "East")))
                .terminals(Stream.of("Hub", "A", "B", "C")
                        .map(name -> new Terminal(name, name, 50, null, null, null, 0))
                        .toList())
                .ships(List.of(ship(0, null)))
                .distances(List.of(
                        miles("Hub", "A", 100),
                        miles("Hub", "B", 200),
                        miles("Hub", "C", 300),
                        miles("A", "B", 150),
                        miles("A", "C", 250),
                        miles("B", "C", 100)))
                .demand(List.of(new TypicalDemand("A", 600, 100), new TypicalDemand("B", 200, 700)))
                .build()
                .withSettings(given);
    }

    public static Rotation calling(String... calls) {
        return Rotation.of("Small", List.of(calls));
    }

    public static Evaluation evaluate(Case feederCase, Rotation... rotations) {
        return new Evaluator(DesignProblem.of(feederCase)).evaluate(List.of(rotations));
    }

    public static Distance miles(String from, String to, double miles) {
        return new Distance(from, to, miles, List.of());
    }

    private static Port port(String name, String unlocode, String region) {
        return new Port(name, unlocode, null, region, null, null, null, null);
    }
}
