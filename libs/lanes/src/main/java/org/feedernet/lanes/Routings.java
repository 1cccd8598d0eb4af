package org.feedernet.lanes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.costing.LaneTariffs;
import org.feedernet.model.costing.Way;
import org.feedernet.model.design.Ride;
import org.feedernet.model.lanes.Allocation;
import org.feedernet.model.lanes.CargoPath;
import org.feedernet.model.lanes.LaneNetwork;
import org.feedernet.model.lanes.LaneProblem;
import org.feedernet.model.lanes.LaneRotation;
import org.feedernet.solver.Budget;
import org.feedernet.solver.SolveOptions;

/** Chooses the speeds, ways and paths of given services for one week's cargo, and remembers them. Threads may share it. */
final class Routings {
    private final LaneTables tables;
    private final CargoRouter router;
    private final Map<List<LaneRotation>, LaneNetwork> found = new ConcurrentHashMap<>();

    private final Map<LaneNetwork, Allocation> allocations = new ConcurrentHashMap<>();

    Routings(LaneProblem problem) {
        tables = new LaneTables(problem);
        router = new CargoRouter(tables, LinearSolver::get);
    }

    /** The service with the ways that leave it most time. Its names must be known. */
    static LaneRotation byQuickestWays(LaneTariffs tariffs, LaneRotation service) {
        ShipType ship = tariffs.common().ship(service.shipType());
        double knots = tariffs.common().maxSpeedKnots(ship);
        Map<Integer, List<String>> via = new HashMap<>();
        for (int call = 0; call < service.rotation().size(); call++) {
            via.put(
                    call,
                    Collections.min(
                                    tariffs.ways(ship, service.rotation().get(call), service.after(call)),
                                    Comparator.comparing((Way way) -> !way.open())
                                            .thenComparingDouble(
                                                    way -> way.terms().nauticalMiles() / knots
                                                            + way.terms().waitHours()))
                            .via());
        }
        return new LaneRotation(service.name(), service.shipType(), service.rotation(), service.ships(), null, via);
    }

    /** For services that can sail. The answer does not depend on their order, and keeps it. */
    LaneNetwork of(List<LaneRotation> services) {
        List<Integer> order = IntStream.range(0, services.size())
                .boxed()
                .sorted(Comparator.comparing(i -> services.get(i).asRotation().toString()))
                .toList();
        LaneNetwork sorted =
                found.computeIfAbsent(order.stream().map(services::get).toList(), this::route);
        return renumbered(sorted, order, services);
    }

    /**
     * A routed network's services among others.
     *
     * @param places the index among all the services of each of the network's
     */
    static LaneNetwork renumbered(LaneNetwork network, List<Integer> places, List<LaneRotation> all) {
        List<LaneRotation> services = new ArrayList<>(all);
        for (int i = 0; i < places.size(); i++) {
            services.set(places.get(i), network.services().get(i));
        }
        return new LaneNetwork(
                List.copyOf(services),
                network.paths().stream()
                        .map(path -> new CargoPath(
                                path.lane(),
                                path.teuPerWeek(),
                                path.rides().stream()
                                        .map(ride -> new Ride(
                                                places.get(ride.service() - 1) + 1, ride.fromCall(), ride.toCall()))
                                        .toList()))
                        .toList());
    }

    LaneTariffs tariffs() {
        return tables.evaluator.tariffs();
    }

    Allocation allocation(LaneNetwork planned) {
        return allocations.computeIfAbsent(
                planned, network -> new Allocation(tables.evaluator, network, tables.evaluator::canSail));
    }

    private LaneNetwork route(List<LaneRotation> services) {
        return Snapshot.of(router.fitted(services, Budget.of(SolveOptions.counted(1))))
                .network();
    }
}
