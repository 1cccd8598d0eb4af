package org.feedernet.solver.tables;

import java.util.HashMap;
import java.util.Map;
import org.feedernet.model.Tolerance;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.costing.CallTerms;
import org.feedernet.model.costing.FleetCosts;
import org.feedernet.model.costing.LegTerms;
import org.feedernet.model.costing.Prices;
import org.feedernet.model.costing.Tariffs;
import org.jspecify.annotations.Nullable;

/**
 * One ship type's tariffs by node. Money is for all the days of the design, hours and cargo for one voyage. At full
 * speed and without idle fuel, a service costs its {@link #legUsd}, {@link #callUsd} and {@link #hubUsd}; its hours add
 * up alike.
 */
public final class ShipTable {
    private final DesignTables tables;
    private final ShipType ship;
    private final FleetCosts fleet;
    private final int reserved;
    private final double minKnots;
    private final double maxKnots;
    private final double cycleHours;
    private final double burnFactor;
    private final double[] stopHours;
    private final double[] stopUsd;
    private final double[] hoursPerTeu;
    private final double[] usdPerTeu;
    private final double[] idleUsdPerHour;
    private final boolean[] callBarred;
    private final Map<Integer, LegTerms> specialLegs = new HashMap<>();
    private final double voyages;
    private final Prices prices;

    ShipTable(DesignTables tables, ShipType ship, int reserved, boolean legsDiffer) {
        Tariffs tariffs = tables.evaluator().tariffs();
        int size = tables.size();
        this.tables = tables;
        this.ship = ship;
        this.fleet = tables.evaluator().fleetCosts(ship.shipType());
        this.reserved = reserved;
        minKnots = tariffs.minSpeedKnots(ship);
        maxKnots = tariffs.maxSpeedKnots(ship);
        cycleHours = 24 * tariffs.frequencyDays();
        burnFactor = ship.seaFuelTonsPerHourAt(1);
        voyages = tables.problem().days() / tariffs.frequencyDays();
        prices = tariffs.prices();
        stopHours = new double[size];
        stopUsd = new double[size];
        hoursPerTeu = new double[size];
        usdPerTeu = new double[size];
        idleUsdPerHour = new double[size];
        callBarred = new boolean[size];
        for (int node = 0; node < size; node++) {
            CallTerms terms = tariffs.call(ship, tables.name(node));
            double usdPerHour = ship.portFuelTonsPerHour() * portFuelUsd(terms.carbonShare());
            stopHours[node] = terms.fixedHours();
            stopUsd[node] = voyages * terms.callUsd() + terms.fixedHours() * usdPerHour;
            hoursPerTeu[node] = terms.hoursPerTeu();
            usdPerTeu[node] = voyages * terms.usdPerTeu() + terms.hoursPerTeu() * usdPerHour;
            idleUsdPerHour[node] = ship.idleFuelTonsPerHour() * portFuelUsd(terms.carbonShare());
            callBarred[node] = terms.barrier() != null;
            for (int to = 0; legsDiffer && to < size; to++) {
                LegTerms leg = tariffs.leg(ship, tables.name(node), tables.name(to));
                if (leg.barrier() != null || leg.feeUsd() != 0 || leg.waitHours() != 0) {
                    specialLegs.put(node * size + to, leg);
                }
            }
        }
    }

    public ShipType ship() {
        return ship;
    }

    public double capacityTeu() {
        return ship.capacityTeu();
    }

    public double minKnots() {
        return minKnots;
    }

    public double maxKnots() {
        return maxKnots;
    }

    /** The ships that a voyage of that many hours needs. */
    public int shipsFor(double voyageHours) {
        return Tolerance.unitsFor(voyageHours + ship.layUpHours(), cycleHours);
    }

    /** The ships left beside locked services and shuttles; {@code Integer.MAX_VALUE} without a limit. */
    public int available() {
        int all = fleet.terms().available();
        return all == Integer.MAX_VALUE ? all : all - reserved;
    }

    /** What that many ships add to {@link DesignTables#fixedUsd}; not always linear. */
    public double fleetUsd(int ships) {
        return fleet.totalUsd(reserved + ships) - fleet.totalUsd(reserved);
    }

    /** The number of ships from which each further one costs the same. */
    public int linearFrom() {
        return Math.max(0, fleet.terms().owned() + fleet.terms().minCharteredIn() - reserved);
    }

    /** The fuel burnt at that speed costs {@link DesignTables#fuelMiles} times this. */
    public double tonsPerMile(double knots) {
        return burnFactor * knots * knots;
    }

    /** Whether any leg is barred or has a fee or a wait. */
    public boolean hasSpecialLegs() {
        return !specialLegs.isEmpty();
    }

    public boolean legBarred(int from, int to) {
        LegTerms leg = special(from, to);
        return leg != null && leg.barrier() != null;
    }

    public double waitHours(int from, int to) {
        LegTerms leg = special(from, to);
        return leg == null ? 0 : leg.waitHours();
    }

    /** Fees, and the fuel burnt waiting. */
    public double passageUsd(int from, int to) {
        LegTerms leg = special(from, to);
        return leg == null
                ? 0
                : voyages * leg.feeUsd()
                        + leg.waitHours() * ship.portFuelTonsPerHour() * portFuelUsd(leg.carbonShare());
    }

    /** At full speed. */
    public double legUsd(int from, int to) {
        return tables.fuelMiles(from, to) * tonsPerMile(maxKnots) + passageUsd(from, to);
    }

    /** At full speed. */
    public double legHours(int from, int to) {
        return tables.miles(from, to) / maxKnots + waitHours(from, to);
    }

    public boolean callBarred(int node) {
        return callBarred[node];
    }

    /** A call with all the terminal's cargo, which is handled at its hub too. */
    public double callUsd(int node) {
        return stopUsd[node] + totalTeu(node) * (usdPerTeu[node] + usdPerTeu[tables.hubOf(node)]);
    }

    public double callHours(int node) {
        return stopHours[node] + totalTeu(node) * (hoursPerTeu[node] + hoursPerTeu[tables.hubOf(node)]);
    }

    /** The hub call itself; its handling is counted with the terminals. */
    public double hubUsd(int hub) {
        return stopUsd[hub];
    }

    public double hubHours(int hub) {
        return stopHours[hub];
    }

    /** A call that handles nothing. */
    public double stopUsd(int node) {
        return stopUsd[node];
    }

    public double stopHours(int node) {
        return stopHours[node];
    }

    /** Handling at this node alone. */
    public double usdPerTeu(int node) {
        return usdPerTeu[node];
    }

    public double hoursPerTeu(int node) {
        return hoursPerTeu[node];
    }

    /** For each hour of a service's cycle that is not part of the voyage. */
    public double idleUsdPerHour(int hub) {
        return idleUsdPerHour[hub];
    }

    private double totalTeu(int node) {
        return tables.importTeu(node) + tables.exportTeu(node);
    }

    private @Nullable LegTerms special(int from, int to) {
        return specialLegs.isEmpty() ? null : specialLegs.get(from * tables.size() + to);
    }

    private double portFuelUsd(double carbonShare) {
        return voyages
                * (prices.portFuelUsdPerTon() + carbonShare * prices.portFuelCo2PerTon() * prices.carbonUsdPerTon());
    }
}
