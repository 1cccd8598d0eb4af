package org.feedernet.solver.design;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.feedernet.solver.search.Customers;
import org.feedernet.solver.search.Insertion;
import org.feedernet.solver.search.Route;

/** The evaluator's cost of a service in a case where all its cargo must fit: the ships sail as slowly as the limits allow. */
final class ServiceCost extends ServicePricing {
    private static final int HALVINGS = 7;

    private final HeavyWeeks heavy;
    private final double maxVoyageHours;
    private final double[] visitRate;
    private final double[] handlingRate;
    private final boolean walks;
    private final boolean tradesUnits;

    ServiceCost(DesignTables tables, ChangeCosts changes, Customers customers) {
        super(tables, changes, customers, 0);
        heavy = new HeavyWeeks(tables);
        maxVoyageHours = tables.tariffs.maxVoyageHours();
        walks = transit.apply() || heavy.apply() || hasChoiceOfWays || FurtherLimits.apply(tables);
        tradesUnits = Arrays.stream(ships).anyMatch(ship -> ship.minKnots < ship.maxKnots && ship.couplesServices())
                || (hasChoiceOfWays && Arrays.stream(ships).anyMatch(ShipTable::couplesServices));
        // A visit may also end a change cost, or replace a leg with a fee, and so cost less than its call.
        visitRate = IntStream.range(0, tables.size())
                .mapToDouble(node -> specialLegs || changes.apply() ? 0 : least(tables, ship -> ship.stopUsd[node]))
                .toArray();
        handlingRate = IntStream.range(0, tables.size())
                .mapToDouble(node -> least(tables, ship -> ship.usdPerTeu[node]))
                .toArray();
    }

    @Override
    public void summarise(Route route) {
        sums.summarise(route);
    }

    @Override
    public double insertion(Route route, int[] deployed, Insertion visit, double limit) {
        sums.with(route, visit);
        walked = null;
        double now = charge(route, deployed);
        double price = cheapest(route.quote(), deployed, visit.type, now + limit) - now;
        if (!walks || price >= limit) {
            return price;
        }
        preview.preview(route, visit);
        walk(preview);
        return cheapest(route.quote(), deployed, visit.type, now + limit) - now;
    }

    @Override
    public double floor(Route route, int[] deployed, Insertion visit, double limit) {
        // The leg that a visit replaces may be the one with a fee or a barrier.
        if (specialLegs) {
            return Double.NEGATIVE_INFINITY;
        }
        sums.withoutDetour(route, visit);
        sums.signature = 0;
        walked = null;
        double now = charge(route, deployed);
        return cheapest(route.quote(), deployed, Insertion.ANY_TYPE, now + limit) - now;
    }

    @Override
    public double partThatFits(Route route, Insertion visit, boolean frugal) {
        ShipTable ship = ships[visit.type];
        double handlingHours = (visit.delivery + visit.pickup) * ship.hoursPerTeu[visit.customer];
        double part = 1;
        if (handlingHours > 0) {
            sums.with(route, visit);
            walked = null;
            if (hasChoiceOfWays) {
                preview.preview(route, visit);
                walked = preview;
            }
            choose(visit.type, 0);
            double emptyHours = fullSpeedHours(visit.type) - handlingHours;
            double limitHours = frugal ? ship.pace.limitHours(ship.shipsFor(emptyHours)) : maxVoyageHours;
            part = Math.max(0, Math.min(1, (limitHours - emptyHours) / handlingHours));
        }
        if (!(transit.apply() || heavy.apply()) || part == 0 || fitsWalk(route, visit, part)) {
            return part;
        }
        double fits = 0;
        double step = part;
        for (int i = 0; i < HALVINGS; i++) {
            step /= 2;
            fits += fitsWalk(route, visit, fits + step) ? step : 0;
        }
        return fits;
    }

    @Override
    public double visitRate(int customer) {
        return visitRate[customer];
    }

    @Override
    public double handlingRate(int customer) {
        return handlingRate[customer];
    }

    @Override
    public int types() {
        return ships.length;
    }

    @Override
    public boolean tradesUnits() {
        return tradesUnits;
    }

    @Override
    void describe(Route route) {
        sums.of(route);
        walk(route);
    }

    @Override
    double cheapestShips(int type, int others, double bestSoFar, double limit) {
        ShipTable ship = ships[type];
        double best = bestSoFar;
        double penalty = penalties().of(overload(type), overtime(type), sums.barriers);
        double least = penalty + sums.usd + sums.fuelMiles * ship.leastTonsPerMile + ship.leastShipUsd;
        if (least >= best || least >= limit) {
            return best;
        }
        double base = penalty - fleetCharge(type, others);
        double previous = Double.POSITIVE_INFINITY;
        for (int count = fewestShips(type); ; count++) {
            double knots = knots(type, count);
            double total = base + voyagesUsd(type, count, knots) + fleetCharge(type, others + count);
            if (total < best) {
                best = total;
                scratch.type = type;
                scratch.units = count;
            }
            if (knots <= ship.minKnots || !(total < previous)) {
                return best;
            }
            previous = total;
        }
    }

    @Override
    double voyagesUsd(int type, int count) {
        return voyagesUsd(type, count, knots(type, count));
    }

    @Override
    int fewestShips(int type) {
        return ships[type].shipsFor(fullSpeedHours(type) + (walked == null ? 0 : heavy.extraHours[type]));
    }

    @Override
    double overload(int type) {
        ShipTable ship = ships[type];
        Route route = walked;
        return route == null
                ? excess(sums.peakTeu, ship.capacityTeu)
                : Math.max(
                        excess(Math.max(sums.peakTeu, heavy.peakTeu[type]), ship.capacityTeu),
                        FurtherLimits.overloadTeu(route, ship));
    }

    @Override
    double overtime(int type) {
        return excess(fullSpeedHours(type), maxVoyageHours) + (walked == null ? 0 : transit.lateHours[type]);
    }

    private double voyagesUsd(int type, int count, double knots) {
        return sums.voyagesUsd(ships[type], count, knots, sums.hours) + changes.usd(sums.signature, type);
    }

    private double knots(int type, int count) {
        return ships[type].pace.knots(sums.miles, sums.hours, count, walked == null ? 0 : transit.leastKnots[type]);
    }

    private void walk(Route route) {
        walked = walks ? route : null;
        transit.measure(route);
        heavy.measure(route);
    }

    private boolean fitsWalk(Route route, Insertion visit, double part) {
        double delivery = visit.delivery;
        double pickup = visit.pickup;
        visit.delivery *= part;
        visit.pickup *= part;
        preview.preview(route, visit);
        visit.delivery = delivery;
        visit.pickup = pickup;
        walk(preview);
        choose(visit.type, 0);
        return transit.lateHours[visit.type] == 0 && excess(heavy.peakTeu[visit.type], capacity(visit.type)) == 0;
    }
}
