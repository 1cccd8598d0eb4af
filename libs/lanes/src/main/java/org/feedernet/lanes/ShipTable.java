package org.feedernet.lanes;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.costing.CallTerms;
import org.feedernet.model.costing.FleetCosts;
import org.feedernet.model.costing.LaneTariffs;
import org.feedernet.model.costing.LegTerms;
import org.feedernet.model.costing.ShipTariff;
import org.feedernet.model.costing.Tariffs;
import org.feedernet.model.costing.Way;
import org.feedernet.model.lanes.LaneEvaluator;
import org.feedernet.model.load.CargoMix;
import org.feedernet.model.load.LoadLimit;
import org.jspecify.annotations.Nullable;

/** One ship type's {@link ShipTariff} as arrays by terminal. Legs are priced when first asked for. Threads may share it. */
final class ShipTable {
    private static final int TABULATED_SHIPS = 512;

    final int index;
    final ShipType ship;
    final int available;
    final double weeklyTeu;
    /** The load limits beside the slots that some lane can reach. */
    final LoadLimit[] limits;
    /** For each of those, what a week's sailings hold. */
    final double[] weeklyCapacity;
    /** For each of those, the least that a TEU of any lane takes. */
    final double[] leastPerTeu;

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

    final double hireUsdPerHour;

    private final LaneTariffs tariffs;
    private final ShipTariff tariff;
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
        tariff = common.of(ship);
        fleet = evaluator.fleet().type(ship.shipType());
        available = Math.min(fleet.terms().available(), 100_000);
        weeks = evaluator.problem().days() / 7;
        voyages = 7 / common.frequencyDays();
        weeklyTeu = voyages * ship.capacityTeu();
        List<CargoMix> cargo = evaluator.problem().lanes().stream()
                .map(common.mixes()::of)
                .distinct()
                .toList();
        limits = LoadLimit.beforeSlots(ship, cargo).toArray(LoadLimit[]::new);
        weeklyCapacity = Stream.of(limits)
                .mapToDouble(limit -> voyages * limit.capacity(ship))
                .toArray();
        leastPerTeu = Stream.of(limits)
                .mapToDouble(
                        limit -> cargo.stream().mapToDouble(limit::perTeu).min().orElse(0))
                .toArray();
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
                .mapToDouble(call -> voyages * tariff.portUsdPerHour(call))
                .toArray();
        idleUsdPerHour = calls.stream()
                .mapToDouble(call -> voyages * tariff.idleUsdPerHour(call))
                .toArray();
        hireUsdPerHour = fleet.charteredShipUsd() / weeks / cycleHours;
        usdPerMile = (hireUsdPerHour + ship.seaFuelTonsPerHour() * (voyages * tariff.leastSeaUsdPerTon()))
                / ship.speedKnots();
        fleetUsd = IntStream.range(0, TABULATED_SHIPS)
                .mapToDouble(ships -> fleet.totalUsd(ships) / weeks)
                .toArray();
        legs = new Leg[terminals.size() * terminals.size()];
    }

    /** Whether it holds more than the other in any load limit. */
    boolean roomierThan(ShipTable other) {
        return weeklyTeu > other.weeklyTeu
                || (this != other
                        && Stream.of(other.limits)
                                .anyMatch(limit -> limit.capacity(ship) > limit.capacity(other.ship)));
    }

    double fleetUsd(int deployed) {
        return deployed < fleetUsd.length ? fleetUsd[deployed] : fleet.totalUsd(deployed) / weeks;
    }

    /** The cheapest by itself first; empty where the leg cannot be sailed. */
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
                        .mapToDouble(way -> way.roughUsd(usdPerMile, hireUsdPerHour))
                        .min()
                        .orElse(Double.POSITIVE_INFINITY));
    }

    private Seaway priced(Way way) {
        LegTerms leg = way.terms();
        return new Seaway(
                way.via(),
                leg.nauticalMiles(),
                leg.waitHours(),
                voyages * tariff.passageUsd(leg),
                voyages * tariff.seaUsd(leg, 1));
    }
}
