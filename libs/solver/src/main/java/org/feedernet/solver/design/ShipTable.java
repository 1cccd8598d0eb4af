package org.feedernet.solver.design;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.feedernet.model.Tolerance;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.costing.CallTerms;
import org.feedernet.model.costing.FleetCosts;
import org.feedernet.model.costing.Pace;
import org.feedernet.model.costing.ShipTariff;
import org.feedernet.model.load.LimitTable;

/** One ship type's {@link ShipTariff} by node, in the units of {@link DesignTables}. */
final class ShipTable {
    final ShipType ship;
    final Pace pace;
    final double capacityTeu;

    /** The load limits beside the slots that some cargo can reach. */
    final LimitTable[] limits;

    final double minKnots;
    final double maxKnots;
    final double hoursPerMile;
    final double cycleHours;
    private final double layUpHours;

    /** Tons of fuel for a mile at one knot; it grows with the square of speed. */
    final double burn;

    final double leastTonsPerMile;

    /** The least that one more ship adds to the cost of the fleet. */
    final double leastShipUsd;

    /** The ships left beside locked services and shuttles; {@code Integer.MAX_VALUE} without a limit. */
    final int available;

    /** A call that handles nothing. */
    final double[] stopHours;

    final double[] stopUsd;

    /** Handling at the terminal alone. */
    final double[] quayHoursPerTeu;

    /** Handling at the terminal and at its hub. */
    final double[] hoursPerTeu;

    final double mostHoursPerTeu;

    final double[] usdPerTeu;
    final double[] idleUsdPerHour;

    /** 1 where the type cannot call, else 0, so that barriers add up like any cost. */
    final double[] callBarrier;

    final ShipLegs legs;

    /** Whether some leg is barred, has a fee, a wait or several ways, or differs from the shared tables. */
    final boolean hasSpecialLegs;

    /** Up to the number from which every further ship is chartered in at the same cost. */
    private final double[] fleetUsd;

    private final double furtherShipUsd;
    private final double cyclesPerHour;

    ShipTable(DesignTables tables, ShipTariff tariff, int reserved, boolean legsDiffer) {
        int size = tables.size();
        ship = tariff.ship();
        pace = tariff.pace();
        capacityTeu = ship.capacityTeu();
        limits = LimitTable.of(ship, tables.tariffs.mixes(), tables.names());
        minKnots = pace.minKnots();
        maxKnots = pace.maxKnots();
        hoursPerMile = 1 / maxKnots;
        cycleHours = pace.frequencyHours();
        layUpHours = pace.layUpHours();
        burn = ship.seaFuelTonsPerHourAt(1);
        FleetCosts fleet = tables.evaluator.fleetCosts(ship.shipType());
        int all = fleet.terms().available();
        available = all == Integer.MAX_VALUE ? all : Math.max(0, all - reserved);
        fleetUsd = IntStream.rangeClosed(
                        reserved,
                        Math.max(reserved, fleet.terms().owned() + fleet.terms().minCharteredIn()))
                .mapToDouble(count -> fleet.totalUsd(count) - fleet.totalUsd(reserved))
                .toArray();
        furtherShipUsd = fleet.charteredShipUsd();
        leastTonsPerMile = burn * minKnots * minKnots;
        leastShipUsd = IntStream.range(0, fleetUsd.length)
                .mapToDouble(count -> fleetUsd(count + 1) - fleetUsd(count))
                .min()
                .orElseThrow();
        cyclesPerHour = 1 / cycleHours;
        stopHours = new double[size];
        stopUsd = new double[size];
        quayHoursPerTeu = new double[size];
        hoursPerTeu = new double[size];
        usdPerTeu = new double[size];
        idleUsdPerHour = new double[size];
        callBarrier = new double[size];
        for (int node = 0; node < size; node++) {
            CallTerms call = tariff.call(tables.name(node));
            CallTerms hub = tariff.call(tables.name(tables.hubOf[node]));
            stopHours[node] = call.fixedHours();
            stopUsd[node] = tables.voyages * tariff.stopUsd(call);
            quayHoursPerTeu[node] = call.hoursPerTeu();
            hoursPerTeu[node] = call.hoursPerTeu() + hub.hoursPerTeu();
            usdPerTeu[node] = tables.voyages * (tariff.moveUsd(call) + tariff.moveUsd(hub));
            if (node <= tables.terminals && tables.hubOf[node] != 0) {
                // The shuttle handles the cargo once more at both hubs, which matters where it may be declined.
                usdPerTeu[node] += tables.voyages
                        * (hub.usdPerTeu() + tariff.call(tables.name(0)).usdPerTeu());
            }
            idleUsdPerHour[node] = tables.voyages * tariff.idleUsdPerHour(call);
            callBarrier[node] = call.barrier() == null ? 0 : 1;
        }
        mostHoursPerTeu = Arrays.stream(hoursPerTeu).max().orElse(0);
        legs = legsDiffer ? new ShipLegs(tables, tariff) : new ShipLegs(tables);
        hasSpecialLegs = legs.special;
    }

    String name() {
        return ship.shipType();
    }

    /** {@link Pace#shipsFor} without its division. */
    int shipsFor(double voyageHours) {
        return 1 + (int) ((voyageHours + layUpHours - Tolerance.EPSILON) * cyclesPerHour);
    }

    /** What that many ships add to the cost of the fleet. */
    double fleetUsd(int ships) {
        int last = fleetUsd.length - 1;
        return ships < last ? fleetUsd[ships] : fleetUsd[last] + (ships - last) * furtherShipUsd;
    }

    /** Whether what a ship costs depends on how many others are deployed. */
    boolean couplesServices() {
        return fleetUsd.length > 1 || available != Integer.MAX_VALUE;
    }
}
