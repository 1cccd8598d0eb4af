package org.feedernet.solver.season;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.feedernet.model.Tolerance;
import org.feedernet.model.costing.Tariffs;
import org.feedernet.model.costing.Voyage;
import org.feedernet.model.demand.Cargo;
import org.feedernet.model.demand.Demand;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.design.Service;

/** Loads one service with a week's cargo, as much as its ship holds. */
final class ServiceLoading {
    private final Service service;
    private final List<Voyage.Stop> stops;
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
     * calls. No other choice carries more.
     */
    Week load(Cargo[] booked) {
        double perVoyage = service.frequencyDays() / 7;
        double[] imports = new double[stops.size()];
        double[] exports = new double[stops.size()];
        for (int call = 0; call < booked.length; call++) {
            imports[call + 1] = booked[call].importTeu() * perVoyage;
            exports[call + 1] = booked[call].exportTeu() * perVoyage;
        }
        double[] loads = new double[stops.size() - 1];
        double leftTeu = 0;
        for (int from = 0, to = 1; to < stops.size(); to++) {
            if (stops.get(to).hub()) {
                leftTeu += loadLoop(from, to, imports, exports, loads);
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
        return new Week(carried, leftTeu / perVoyage, loads, Tolerance.exceeds(hours, cycleHours));
    }

    /** Trims the cargo between two hub calls, and returns what was cut. Exports only ever add to the load. */
    private double loadLoop(int from, int to, double[] imports, double[] exports, double[] loads) {
        double capacity = service.capacityTeu();
        double leftTeu = 0;
        double load = 0;
        for (int stop = from + 1; stop < to; stop++) {
            double taken = room(imports[stop], capacity - load);
            leftTeu += imports[stop] - taken;
            imports[stop] = taken;
            load += taken;
        }
        loads[from] = load;
        for (int stop = from + 1; stop < to; stop++) {
            load = Math.max(0, load - imports[stop]);
            double taken = room(exports[stop], capacity - load);
            leftTeu += exports[stop] - taken;
            exports[stop] = taken;
            load += taken;
            loads[stop] = load;
        }
        return leftTeu;
    }

    private static double room(double teu, double freeTeu) {
        return Tolerance.exceeds(teu, freeTeu) ? Math.max(0, freeTeu) : teu;
    }
}
