package org.feedernet.model.costing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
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
        Pace pace = voyage.pace();
        double forTransits = voyage.transits().stream()
                .mapToDouble(Voyage.Transit::leastKnots)
                .max()
                .orElse(0);
        double knots = pace.knots(voyage.nauticalMiles(), voyage.portHours(), ships, forTransits);
        Burn burn = tariffs.of(voyage.ship()).burn();
        burn.idle(voyage.stops().get(0).terms(), pace.hoursBetweenVoyages(ships, voyage.hoursAt(knots)));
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

    Sailing plusHandling(double usd) {
        Costs handling = Costs.of(CostPart.HANDLING, usd);
        return new Sailing(voyage, ships, knots, voyages, costs.plus(handling), co2Tons);
    }

    Service toService(
            Tariffs tariffs, Rotation rotation, boolean shuttle, double usdPerShip, double overflowTeuPerWeek) {
        List<Voyage.Stop> stops = voyage.stops();
        List<Leg> legs = IntStream.range(0, voyage.legs().size())
                .mapToObj(i -> new Leg(
                        stops.get(i).terminal(),
                        stops.get(i + 1).terminal(),
                        voyage.legs().get(i).nauticalMiles(),
                        stops.get(i).loadTeu(),
                        voyage.ways().get(i).via(),
                        voyage.legs().get(i).nauticalMiles()
                                * voyage.legs().get(i).ecaShare()))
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
                .limits(voyage.load().uses())
                .bindingLimit(voyage.load().bindingLimit())
                .cii(tariffs.of(ship).cii(co2Tons / voyages, voyage.nauticalMiles()))
                .build();
    }

    private double idleHours() {
        return voyage.pace().idleHours(ships, voyage.hoursAt(knots));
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
}
