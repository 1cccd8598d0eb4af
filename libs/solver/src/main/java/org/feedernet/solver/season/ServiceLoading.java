package org.feedernet.solver.season;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.feedernet.model.Tolerance;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.costing.Tariffs;
import org.feedernet.model.costing.Voyage;
import org.feedernet.model.demand.Cargo;
import org.feedernet.model.demand.Demand;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.design.Service;
import org.feedernet.model.load.CargoMixes;
import org.feedernet.model.load.LoadProfile;

/** Loads one service with a week's cargo, as much as its ship holds. */
final class ServiceLoading {
    private final Service service;
    private final List<Voyage.Stop> stops;
    private final ShipType ship;
    private final List<String> calls;
    private final CargoMixes mixes;
    private final double emptyHours;
    private final double cycleHours;

    /**
     * One week on the service.
     *
     * @param carried for each call, in TEU a week
     * @param legLoadTeu on board on each leg of a voyage
     */
    record Week(Cargo[] carried, double leftBehindTeu, double[] legLoadTeu, boolean overrun) {
        double peakLoadTeu() {
            return Arrays.stream(legLoadTeu).max().orElse(0);
        }

        boolean fits() {
            return leftBehindTeu == 0 && !overrun;
        }
    }

    ServiceLoading(Tariffs tariffs, Service service) {
        this.service = service;
        Voyage empty = new Voyage(tariffs, service.rotation(), new Demand(Map.of()), service.frequencyDays());
        stops = empty.stops();
        ship = empty.ship();
        calls = stops.stream()
                .limit(stops.size() - 1L)
                .map(Voyage.Stop::terminal)
                .toList();
        mixes = tariffs.mixes();
        emptyHours = empty.hoursAt(tariffs.maxSpeedKnots(empty.ship()))
                + empty.ship().layUpHours();
        cycleHours = 24 * service.frequencyDays() * service.ships();
    }

    Service service() {
        return service;
    }

    /** The cargo that is booked on each call; none at a further hub call. */
    Cargo[] booked(Function<String, Cargo> cargoAt) {
        Rotation rotation = service.rotation();
        Cargo[] booked = new Cargo[service.calls().size()];
        Arrays.setAll(
                booked,
                call -> stops.get(call + 1).hub()
                        ? Cargo.NONE
                        : rotation.share(call).of(cargoAt.apply(service.calls().get(call))));
        return booked;
    }

    /**
     * On an overloaded leg, what would stay on board longest is left behind: exports first, then the imports of the last
     * calls. Where only the slots run out, no other choice carries more.
     */
    Week load(Cargo[] booked) {
        double perVoyage = service.frequencyDays() / 7;
        double[] imports = new double[stops.size()];
        double[] exports = new double[stops.size()];
        for (int call = 0; call < booked.length; call++) {
            imports[call + 1] = booked[call].importTeu() * perVoyage;
            exports[call + 1] = booked[call].exportTeu() * perVoyage;
        }
        LoadProfile load = new LoadProfile(ship, calls);
        double leftTeu = 0;
        for (int from = 0, to = 1; to < stops.size(); to++) {
            if (stops.get(to).hub()) {
                leftTeu += loadLoop(from, to, imports, exports, load);
                from = to;
            }
        }
        double hours = emptyHours;
        Cargo[] carried = new Cargo[booked.length];
        for (int call = 0; call < booked.length; call++) {
            carried[call] = new Cargo(imports[call + 1] / perVoyage, exports[call + 1] / perVoyage);
            hours += (imports[call + 1] + exports[call + 1])
                    * (stops.get(call + 1).terms().hoursPerTeu()
                            + stops.get(0).terms().hoursPerTeu());
        }
        double[] loads = new double[calls.size()];
        Arrays.setAll(loads, load::teu);
        return new Week(carried, leftTeu / perVoyage, loads, Tolerance.exceeds(hours, cycleHours));
    }

    /** Trims the cargo between two hub calls, and returns what was cut. */
    private double loadLoop(int from, int to, double[] imports, double[] exports, LoadProfile load) {
        double leftTeu = 0;
        for (int stop = from + 1; stop < to; stop++) {
            double taken = load.take(from, stop, imports[stop], mixes.imports(calls.get(stop)));
            leftTeu += imports[stop] - taken;
            imports[stop] = taken;
        }
        for (int stop = from + 1; stop < to; stop++) {
            double taken = load.take(stop, to, exports[stop], mixes.exports(calls.get(stop)));
            leftTeu += exports[stop] - taken;
            exports[stop] = taken;
        }
        return leftTeu;
    }
}
