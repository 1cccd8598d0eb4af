package org.feedernet.solver.proof;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.costing.Evaluator;
import org.feedernet.model.demand.Cargo;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.design.Rotation;
import org.feedernet.solver.SolveOptions;

/**
 * The proof's exact prices of single services, for a search that calls each terminal once. The terminals that have cargo
 * and no locked service are numbered from 1, and 0 is the hub.
 */
@Deprecated
public final class ServiceQuotes {
    private final Network network;
    /** The network's number of each terminal. */
    private final int[] nodes;

    private final List<Column> locked;
    private final int[] lockedShips;

    /**
     * A service on its fewest ships. One that breaks a rule is costed at full speed.
     *
     * @param usd without the ships; infinite if a leg or call is barred
     * @param hours of a voyage at full speed
     */
    public record Quote(boolean feasible, double usd, int ships, double hours) {}

    public ServiceQuotes(DesignProblem problem, Evaluator evaluator) {
        network = new Network(problem, evaluator, new Effort(SolveOptions.counted(Long.MAX_VALUE)));
        ShipTables any = network.ships().get(0);
        IntStream open = IntStream.range(0, network.size())
                .filter(node -> !network.locked(node) && any.importTeu[node] + any.exportTeu[node] > 0);
        nodes = IntStream.concat(IntStream.of(any.hub), open).toArray();
        Map<Long, Column> onFewestShips = new LinkedHashMap<>();
        network.given().stream()
                .filter(column -> network.locked(column.calls()[0]))
                .forEach(column -> onFewestShips.putIfAbsent(column.key(), column));
        locked = List.copyOf(onFewestShips.values());
        lockedShips = network.fleet().stream()
                .mapToInt(countRow -> locked.stream().mapToInt(countRow::in).sum())
                .toArray();
    }

    public int terminals() {
        return nodes.length - 1;
    }

    /** In the order in which the other methods number them. */
    public List<ShipType> shipTypes() {
        return network.ships().stream().map(tables -> tables.ship).toList();
    }

    /** For one voyage. */
    public Cargo cargo(int terminal) {
        ShipTables any = network.ships().get(0);
        return new Cargo(any.importTeu[nodes[terminal]], any.exportTeu[nodes[terminal]]);
    }

    /** By way of the hub where no ship may sail the leg. */
    public double miles(int from, int to) {
        for (ShipTables tables : network.ships()) {
            if (tables.open(nodes[from], nodes[to])) {
                return tables.miles[nodes[from]][nodes[to]];
            }
        }
        return from == to || from == 0 || to == 0 ? 0 : miles(from, 0) + miles(0, to);
    }

    public Quote quote(int shipType, int[] terminals) {
        return new RoundTrip(network.ships().get(shipType), calls(terminals)).quote();
    }

    /** The cost of a type's fleet with that many ships deployed beside those of the locked services and the shuttle. */
    public double fleetUsd(int shipType, int ships) {
        return network.fleet().get(shipType).usd(lockedShips[shipType] + ships);
    }

    public int shipsAvailable(int shipType) {
        return network.fleet().get(shipType).most() - lockedShips[shipType];
    }

    public Rotation rotation(int shipType, int ships, int[] terminals) {
        return network.rotation(new Column(shipType, ships, calls(terminals), 0, 0));
    }

    /** Each on its fewest ships. */
    public List<Rotation> locked() {
        return locked.stream().map(network::rotation).toList();
    }

    private int[] calls(int[] terminals) {
        int[] calls = new int[terminals.length];
        for (int i = 0; i < calls.length; i++) {
            calls[i] = nodes[terminals[i]];
        }
        return calls;
    }
}
