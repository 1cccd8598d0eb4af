package org.feedernet.solver.design;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.CaseBuilder;
import org.feedernet.model.cases.Distance;
import org.feedernet.model.cases.Port;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.cases.Terminal;
import org.feedernet.model.cases.TypicalDemand;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.solver.SolveOptions;
import org.jspecify.annotations.Nullable;

/** A case to reckon by hand: ports on a straight coast, at the given miles from the hub, and ships of ten knots. */
final class Coast {
    private final Map<String, Double> positions = new LinkedHashMap<>(Map.of("Hub", 0.0));
    private final List<Terminal> terminals =
            new ArrayList<>(List.of(new Terminal("Hub", "Hub", 100, null, null, null, 0)));
    private final List<TypicalDemand> demand = new ArrayList<>();
    private final List<ShipType> ships = new ArrayList<>();
    private final Map<String, String> settings = new HashMap<>(
            Map.of("hub", "Hub", "season_days", "7", "sea_fuel_usd_per_ton", "100", "port_fuel_usd_per_ton", "0"));

    Coast terminal(String name, double miles, double importTeu, double exportTeu) {
        return terminal(new Terminal(name, name, 100, null, null, null, 0), miles, importTeu, exportTeu);
    }

    Coast terminal(Terminal terminal, double miles, double importTeu, double exportTeu) {
        positions.put(terminal.port(), miles);
        terminals.add(terminal);
        demand.add(new TypicalDemand(terminal.terminal(), importTeu, exportTeu));
        return this;
    }

    /** A mile costs it 10 USD, a call 1,000 and a week's charter 7 USD for each TEU of capacity. */
    Coast ship(String name, double capacityTeu, double draftMeters, @Nullable Integer charterLimit) {
        ships.add(new ShipType(
                name,
                capacityTeu,
                10,
                1,
                0,
                capacityTeu,
                0,
                0,
                0,
                1000,
                0,
                0,
                0,
                charterLimit,
                draftMeters,
                null,
                null,
                0));
        return this;
    }

    Coast set(String key, String value) {
        settings.put(key, value);
        return this;
    }

    CaseBuilder builder() {
        List<Distance> distances = new ArrayList<>();
        positions.forEach((from, here) -> positions.forEach(
                (to, there) -> distances.add(new Distance(from, to, Math.abs(here - there), List.of()))));
        return Case.builder()
                .settings(settings)
                .ports(positions.keySet().stream()
                        .map(name -> new Port(name, null, null, null, null, null, null, null))
                        .toList())
                .terminals(terminals)
                .ships(ships)
                .distances(distances)
                .demand(demand);
    }

    static Design solve(CaseBuilder builder) {
        return DesignSolver.solve(DesignProblem.of(builder.build()), List.of(), SolveOptions.counted(4000));
    }
}
