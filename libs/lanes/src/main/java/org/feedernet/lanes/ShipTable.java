package org.feedernet.lanes;

import java.util.List;
import java.util.stream.IntStream;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.costing.CallTerms;
import org.feedernet.model.costing.FleetCosts;
import org.feedernet.model.costing.LaneTariffs;
import org.feedernet.model.costing.LegTerms;
import org.feedernet.model.costing.Prices;
import org.feedernet.model.costing.Tariffs;
import org.feedernet.model.costing.Way;
import org.feedernet.model.lanes.LaneEvaluator;
import org.jspecify.annotations.Nullable;

/** One ship type's tariffs as arrays by terminal. Legs are priced when first asked for. Threads may share it. */
final class ShipTable {
    private static final int TABULATED_SHIPS = 512;

    final int index;
    final ShipType ship;
    final int available;
    final double weeklyTeu;
    final double minKnots;
    final double maxKnots;
    final double cycleHours;
    final double maxVoyageHours;
    final boolean[] fits;
    final double[] fixedHours;
    /** What one TEU a week adds to each voyage's call. */
    final double[] hoursPerTeu;

    final double[] callUsd;
    final double[] portUsdPerHour;
    final double[] idleUsdPerHour;
    /** Ship and fuel at design speed: a yardstick for detours. */
    final double usdPerMile;

    private final LaneTariffs tariffs;
    private final List<String> terminals;
    private final FleetCosts fleet;
    private final double weeks;
    private final double voyages;
    private final double[] fleetUsd;
    /** Threads that race to fill a cell write equal immutable values. */
    private final @Nullable Leg[] legs;

    private record Leg(List<Seaway> ways, double usd) {}

    ShipTable(int index, ShipType ship, LaneEvaluator evaluator, List<String> terminals) {
        this.index = index;
        this.ship = ship;
        this.terminals = terminals;
        tariffs = evaluator.tariffs();
        Tariffs common = tariffs.common();
        fleet = evaluator.fleet().type(ship.shipType());
        available = Math.min(fleet.terms().available(), 100_000);
        weeks = evaluator.problem().days() / 7;
        voyages = 7 / common.frequencyDays();
        weeklyTeu = voyages * ship.capacityTeu();
        minKnots = common.minSpeedKnots(ship);
        maxKnots = common.maxSpeedKnots(ship);
        cycleHours = 24 * common.frequencyDays();
        maxVoyageHours = common.maxVoyageHours();
        List<CallTerms> calls =
                terminals.stream().map(name -> common.call(ship, name)).toList();
        fits = new boolean[calls.size()];
        for (int i = 0; i < fits.length; i++) {
            fits[i] = calls.get(i).barrier() == null;
        }
        fixedHours = calls.stream().mapToDouble(CallTerms::fixedHours).toArray();
        hoursPerTeu =
                calls.stream().mapToDouble(call -> call.hoursPerTeu() / voyages).toArray();
        callUsd = calls.stream().mapToDouble(call -> voyages * call.callUsd()).toArray();
        portUsdPerHour = calls.stream()
                .mapToDouble(call -> ship.portFuelTonsPerHour() * portTonUsd(call.carbonShare()))
                .toArray();
        idleUsdPerHour = calls.stream()
                .mapToDouble(call -> ship.idleFuelTonsPerHour() * portTonUsd(call.carbonShare()))
                .toArray();
        usdPerMile = (fleet.charteredShipUsd() / weeks / cycleHours + ship.seaFuelTonsPerHour() * seaTonUsd(0))
                / ship.speedKnots();
        fleetUsd = IntStream.range(0, TABULATED_SHIPS)
                .mapToDouble(ships -> fleet.totalUsd(ships) / weeks)
                .toArray();
        legs = new Leg[terminals.size() * terminals.size()];
    }

    double fleetUsd(int deployed) {
        return deployed < fleetUsd.length ? fleetUsd[deployed] : fleet.totalUsd(deployed) / weeks;
    }

    /** The shortest first; empty where the leg cannot be sailed. */
    List<Seaway> ways(int from, int to) {
        return leg(from, to).ways();
    }

    /** Roughly what the leg costs by its cheapest way; infinite where it cannot be sailed. */
    double legUsd(int from, int to) {
        return leg(from, to).usd();
    }

    private Leg leg(int from, int to) {
        Leg leg = legs[from * fits.length + to];
        if (leg == null) {
            leg = priced(from, to);
            legs[from * fits.length + to] = leg;
        }
        return leg;
    }

    private Leg priced(int from, int to) {
        List<Seaway> ways = tariffs.ways(ship, terminals.get(from), terminals.get(to)).stream()
                .filter(Way::open)
                .map(this::priced)
                .toList();
        return new Leg(
                ways,
                ways.stream()
                        .mapToDouble(way -> way.fixedUsd() + way.miles() * usdPerMile)
                        .min()
                        .orElse(Double.POSITIVE_INFINITY));
    }

    private Seaway priced(Way way) {
        LegTerms leg = way.terms();
        return new Seaway(
                way.via(),
                leg.nauticalMiles(),
                leg.waitHours(),
                voyages * leg.feeUsd() + leg.waitHours() * ship.portFuelTonsPerHour() * portTonUsd(leg.carbonShare()),
                leg.nauticalMiles() * ship.seaFuelTonsPerHourAt(1) * seaTonUsd(leg.carbonShare()));
    }

    /** What a ton that is burnt on each voyage costs in a week. */
    private double seaTonUsd(double carbonShare) {
        Prices prices = tariffs.common().prices();
        return voyages
                * (prices.seaFuelUsdPerTon() + carbonShare * prices.seaFuelCo2PerTon() * prices.carbonUsdPerTon());
    }

    private double portTonUsd(double carbonShare) {
        Prices prices = tariffs.common().prices();
        return voyages
                * (prices.portFuelUsdPerTon() + carbonShare * prices.portFuelCo2PerTon() * prices.carbonUsdPerTon());
    }
}
