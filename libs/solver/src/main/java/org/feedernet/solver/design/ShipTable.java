package org.feedernet.solver.design;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.feedernet.model.Tolerance;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.costing.CallTerms;
import org.feedernet.model.costing.FleetCosts;
import org.feedernet.model.costing.LegTerms;
import org.feedernet.model.costing.Prices;
import org.feedernet.model.costing.Tariffs;

/** One ship type's tariffs by node, in the units of {@link DesignTables}. */
final class ShipTable {
    private static final double[][] NO_LEGS = new double[0][];

    final ShipType ship;
    final double capacityTeu;
    final double minKnots;
    final double maxKnots;
    final double hoursPerMile;
    final double cycleHours;
    final double layUpHours;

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

    /** Whether some leg is barred or has a fee or a wait; if not, the three tables of legs are empty. */
    final boolean hasSpecialLegs;

    final double[][] legBarrier;
    final double[][] waitHours;

    /** Fees, and the fuel burnt waiting. */
    final double[][] passageUsd;

    /** Up to the number from which every further ship is chartered in at the same cost. */
    private final double[] fleetUsd;

    private final double furtherShipUsd;
    private final double cyclesPerHour;
    private final double maxVoyageHours;

    ShipTable(DesignTables tables, ShipType ship, int reserved, boolean legsDiffer) {
        Tariffs tariffs = tables.tariffs;
        int size = tables.size();
        this.ship = ship;
        capacityTeu = ship.capacityTeu();
        minKnots = tariffs.minSpeedKnots(ship);
        maxKnots = tariffs.maxSpeedKnots(ship);
        hoursPerMile = 1 / maxKnots;
        cycleHours = 24 * tariffs.frequencyDays();
        layUpHours = ship.layUpHours();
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
        maxVoyageHours = tariffs.maxVoyageHours();
        stopHours = new double[size];
        stopUsd = new double[size];
        quayHoursPerTeu = new double[size];
        hoursPerTeu = new double[size];
        usdPerTeu = new double[size];
        idleUsdPerHour = new double[size];
        callBarrier = new double[size];
        for (int node = 0; node < size; node++) {
            CallTerms call = tariffs.call(ship, tables.name(node));
            CallTerms hub = tariffs.call(ship, tables.name(tables.hubOf[node]));
            double usdPerTon = portFuelUsd(tables, call.carbonShare());
            stopHours[node] = call.fixedHours();
            stopUsd[node] =
                    tables.voyages * call.callUsd() + call.fixedHours() * ship.portFuelTonsPerHour() * usdPerTon;
            quayHoursPerTeu[node] = call.hoursPerTeu();
            hoursPerTeu[node] = call.hoursPerTeu() + hub.hoursPerTeu();
            usdPerTeu[node] = handlingUsd(tables, ship, call) + handlingUsd(tables, ship, hub);
            if (node <= tables.terminals && tables.hubOf[node] != 0) {
                // The shuttle handles the cargo once more at both hubs, which matters where it may be declined.
                usdPerTeu[node] += tables.voyages
                        * (hub.usdPerTeu() + tariffs.call(ship, tables.name(0)).usdPerTeu());
            }
            idleUsdPerHour[node] = ship.idleFuelTonsPerHour() * usdPerTon;
            callBarrier[node] = call.barrier() == null ? 0 : 1;
        }
        mostHoursPerTeu = Arrays.stream(hoursPerTeu).max().orElse(0);
        legBarrier = legsDiffer ? new double[size][size] : NO_LEGS;
        waitHours = legsDiffer ? new double[size][size] : NO_LEGS;
        passageUsd = legsDiffer ? new double[size][size] : NO_LEGS;
        hasSpecialLegs = legsDiffer && readLegs(tables);
    }

    String name() {
        return ship.shipType();
    }

    /** The ships that a voyage of that many hours needs. */
    int shipsFor(double voyageHours) {
        return 1 + (int) ((voyageHours + layUpHours - Tolerance.EPSILON) * cyclesPerHour);
    }

    /** The longest that a voyage may take with that many ships. */
    double limitHours(int ships) {
        return Math.min(maxVoyageHours, ships * cycleHours - layUpHours);
    }

    /** The slowest speed that keeps the cycle of that many ships and is no less than asked, within the ship's own range. */
    double knots(double miles, double portHours, int ships, double leastKnots) {
        if (minKnots == maxKnots) {
            return maxKnots;
        }
        double needed = TransitLimits.knotsFor(miles, limitHours(ships) - portHours);
        return Math.min(maxKnots, Math.max(minKnots, Math.max(needed, leastKnots)));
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

    double waitHours(int from, int to) {
        return hasSpecialLegs ? waitHours[from][to] : 0;
    }

    private boolean readLegs(DesignTables tables) {
        boolean any = false;
        for (int from = 0; from < tables.size(); from++) {
            for (int to = 0; to < tables.size(); to++) {
                LegTerms leg = tables.tariffs.leg(ship, tables.name(from), tables.name(to));
                legBarrier[from][to] = leg.barrier() == null ? 0 : 1;
                waitHours[from][to] = leg.waitHours();
                passageUsd[from][to] = tables.voyages * leg.feeUsd()
                        + leg.waitHours() * ship.portFuelTonsPerHour() * portFuelUsd(tables, leg.carbonShare());
                any |= leg.barrier() != null || leg.waitHours() != 0 || leg.feeUsd() != 0;
            }
        }
        return any;
    }

    private static double handlingUsd(DesignTables tables, ShipType ship, CallTerms call) {
        return tables.voyages * call.usdPerTeu()
                + call.hoursPerTeu() * ship.portFuelTonsPerHour() * portFuelUsd(tables, call.carbonShare());
    }

    private static double portFuelUsd(DesignTables tables, double carbonShare) {
        Prices prices = tables.tariffs.prices();
        return tables.voyages
                * (prices.portFuelUsdPerTon() + carbonShare * prices.portFuelCo2PerTon() * prices.carbonUsdPerTon());
    }
}
