package org.feedernet.model.costing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feedernet.model.Tolerance;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.demand.Cargo;
import org.feedernet.model.design.Activity;
import org.feedernet.model.design.CostPart;
import org.feedernet.model.design.Costs;
import org.feedernet.model.design.Leg;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.design.Service;

/**
 * A voyage sailed by a number of ships, as slowly as their cycle and the limits allow: slower is always cheaper.
 *
 * @param costs the voyage costs over all the days of the design; ships are paid for by the fleet
 */
record Sailing(Voyage voyage, int ships, double knots, double voyages, Costs costs, double co2Tons) {
    static Sailing of(Tariffs tariffs, Voyage voyage, int ships, double days) {
        ShipType ship = voyage.ship();
        double limitHours = limitHours(tariffs, voyage, ships);
        double knots = slowestKnots(
                tariffs, ship, Stream.concat(Stream.of(voyage.within(limitHours)), voyage.transits().stream()));
        Burn burn = new Burn(tariffs.prices(), ship);
        burn.idle(voyage.stops().get(0).terms(), Math.max(0, cycleHours(voyage, ships) - voyage.hoursAt(knots)));
        voyage.legs().forEach(leg -> burn.sail(leg, knots));
        double handlingUsd = 0;
        for (Voyage.Stop stop : voyage.stops()) {
            burn.stay(stop.terms(), stop.hours());
            handlingUsd += stop.cargo().totalTeu() * stop.terms().usdPerTeu();
        }
        double callsUsd = voyage.stops().stream()
                .skip(1)
                .mapToDouble(stop -> stop.terms().callUsd())
                .sum();
        double voyages = days / voyage.frequencyDays();
        return new Sailing(
                voyage, ships, knots, voyages, burn.costs(voyages, callsUsd, handlingUsd), voyages * burn.co2Tons());
    }

    /** The slowest speed in the ship's range that keeps every limit, or else its top speed. */
    static double slowestKnots(Tariffs tariffs, ShipType ship, Stream<Voyage.Transit> limits) {
        double leastKnots = limits.mapToDouble(Voyage.Transit::leastKnots).max().orElseThrow();
        return Math.min(tariffs.maxSpeedKnots(ship), Math.max(tariffs.minSpeedKnots(ship), leastKnots));
    }

    /** The longest that a voyage may take with that many ships. */
    static double limitHours(Tariffs tariffs, Voyage voyage, int ships) {
        return Math.min(
                tariffs.maxVoyageHours(),
                cycleHours(voyage, ships) - voyage.ship().layUpHours());
    }

    Sailing plusHandling(double usd) {
        Costs handling = Costs.of(CostPart.HANDLING, usd);
        return new Sailing(voyage, ships, knots, voyages, costs.plus(handling), co2Tons);
    }

    Service toService(Rotation rotation, boolean shuttle, double usdPerShip, double overflowTeuPerWeek) {
        List<Voyage.Stop> stops = voyage.stops();
        List<Leg> legs = IntStream.range(0, voyage.legs().size())
                .mapToObj(i -> new Leg(
                        stops.get(i).terminal(),
                        stops.get(i + 1).terminal(),
                        voyage.legs().get(i).nauticalMiles(),
                        stops.get(i).loadTeu()))
                .toList();
        Cargo cargo = voyage.cargo();
        ShipType ship = voyage.ship();
        return Service.builder(ship.shipType(), stops.get(0).terminal())
                .ships(ships)
                .calls(rotation.calls())
                .shares(rotation.shares())
                .shuttle(shuttle)
                .frequencyDays(voyage.frequencyDays())
                .speedKnots(knots)
                .capacityTeu(ship.capacityTeu())
                .nauticalMiles(voyage.nauticalMiles())
                .seaHours(voyage.nauticalMiles() / knots)
                .portHours(voyage.portHours())
                .voyageHours(voyage.hoursAt(knots))
                .idleHours(idleHours())
                .importTeu(cargo.importTeu())
                .exportTeu(cargo.exportTeu())
                .peakLoadTeu(voyage.peakLoadTeu())
                .utilisation(voyage.peakLoadTeu() / ship.capacityTeu())
                .voyageCostUsd(costs.totalUsd())
                .costUsd(costs.totalUsd() + ships * usdPerShip)
                .co2Tons(co2Tons)
                .co2TonsPerTeu(cargo.totalTeu() > 0 ? co2Tons / (voyages * cargo.totalTeu()) : 0)
                .legs(legs)
                .timetable(timetable())
                .overflowTeuPerWeek(overflowTeuPerWeek)
                .build();
    }

    private double idleHours() {
        return Math.max(
                0,
                cycleHours(voyage, ships)
                        - voyage.hoursAt(knots)
                        - voyage.ship().layUpHours());
    }

    private List<Activity> timetable() {
        List<Activity> timetable = new ArrayList<>();
        Voyage.Stop hub = voyage.stops().get(0);
        timetable.add(new Activity(Activity.Kind.LOADING, hub.terminal(), 0, hub.hours(), hub.cargo()));
        for (int i = 1; i < voyage.stops().size(); i++) {
            Voyage.Stop stop = voyage.stops().get(i);
            LegTerms leg = voyage.legs().get(i - 1);
            append(timetable, Activity.Kind.SAILING, stop.terminal(), leg.nauticalMiles() / knots, Cargo.NONE);
            append(timetable, Activity.Kind.WAITING, stop.terminal(), leg.waitHours(), Cargo.NONE);
            append(
                    timetable,
                    i == voyage.legs().size() ? Activity.Kind.DISCHARGING : Activity.Kind.CALL,
                    stop.terminal(),
                    stop.hours(),
                    stop.cargo());
        }
        append(timetable, Activity.Kind.LAY_UP, hub.terminal(), voyage.ship().layUpHours(), Cargo.NONE);
        append(timetable, Activity.Kind.IDLE, hub.terminal(), idleHours(), Cargo.NONE);
        return timetable;
    }

    /** A stay in port is listed even where it takes no time. */
    private static void append(
            List<Activity> timetable, Activity.Kind kind, String terminal, double hours, Cargo cargo) {
        if (hours > Tolerance.EPSILON || kind == Activity.Kind.CALL || kind == Activity.Kind.DISCHARGING) {
            double start = timetable.get(timetable.size() - 1).endHour();
            timetable.add(new Activity(kind, terminal, start, start + hours, cargo));
        }
    }

    private static double cycleHours(Voyage voyage, int ships) {
        return ships * 24 * voyage.frequencyDays();
    }
}
