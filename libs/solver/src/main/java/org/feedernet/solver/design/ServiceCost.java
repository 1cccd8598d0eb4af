package org.feedernet.solver.design;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.feedernet.solver.search.Customers;
import org.feedernet.solver.search.Insertion;
import org.feedernet.solver.search.Penalties;
import org.feedernet.solver.search.Quote;
import org.feedernet.solver.search.Route;
import org.feedernet.solver.search.RouteCost;

/**
 * The evaluator's cost of a service, worked out from sums: for each ship type and number of ships, the slowest speed that
 * keeps the limits, and the ships at what they add to the fleet. Limits that take a walk along the route are looked at
 * only for a visit that is the cheapest so far without them.
 */
final class ServiceCost extends RouteCost {
    private static final int HALVINGS = 7;

    private final DesignTables tables;
    private final ShipTable[] ships;
    private final ChangeCosts changes;
    private final TransitLimits transit;
    private final HeavyWeeks heavy;
    private final ServiceSums sums;
    private final Route preview;
    private final Quote scratch = new Quote();
    private final double maxVoyageHours;
    private final double detourRate;
    private final double[] handlingRate;
    private final boolean walks;
    private final boolean specialLegs;
    private final boolean tradesUnits;

    /** Whether {@link #transit} and {@link #heavy} describe the service in {@link #sums}. */
    private boolean walked;

    ServiceCost(DesignTables tables, ChangeCosts changes, Customers customers) {
        super(penalties(tables));
        this.tables = tables;
        this.changes = changes;
        ships = tables.ships;
        transit = new TransitLimits(tables);
        heavy = new HeavyWeeks(tables);
        sums = new ServiceSums(tables, changes.apply());
        preview = new Route(customers, ServiceSums.count(tables));
        maxVoyageHours = tables.tariffs.maxVoyageHours();
        walks = transit.apply() || heavy.apply();
        specialLegs = Arrays.stream(ships).anyMatch(ship -> ship.hasSpecialLegs);
        tradesUnits = Arrays.stream(ships).anyMatch(ship -> ship.minKnots < ship.maxKnots && ship.couplesServices());
        detourRate = detourRate(tables);
        handlingRate = IntStream.range(0, tables.size())
                .mapToDouble(node -> least(tables, ship -> ship.usdPerTeu[node]))
                .toArray();
    }

    @Override
    public int sumCount() {
        return ServiceSums.count(tables);
    }

    @Override
    public void summarise(Route route) {
        sums.summarise(route);
    }

    @Override
    public void price(Route route, int[] deployed) {
        sums.of(route);
        walk(route);
        cheapest(route.quote(), deployed, Insertion.ANY_TYPE, Double.POSITIVE_INFINITY);
        priceWith(route, scratch.type, scratch.units);
    }

    @Override
    public void priceWith(Route route, int units) {
        sums.of(route);
        walk(route);
        priceWith(route, route.quote().type, units);
    }

    @Override
    public double insertion(Route route, int[] deployed, Insertion visit, double limit) {
        sums.with(route, visit);
        walked = false;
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
        walked = false;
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
            sums.choose(visit.type);
            double emptyHours = sums.hours + sums.miles * ship.hoursPerMile - handlingHours;
            double limitHours = frugal ? ship.limitHours(ship.shipsFor(emptyHours)) : maxVoyageHours;
            part = Math.max(0, Math.min(1, (limitHours - emptyHours) / handlingHours));
        }
        if (!walks || part == 0 || fitsWalk(route, visit, part)) {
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
    public double detourRate() {
        return detourRate;
    }

    @Override
    public double handlingRate(int customer) {
        return handlingRate[customer];
    }

    @Override
    public double capacity(int type) {
        return ships[type].capacityTeu;
    }

    @Override
    public int types() {
        return ships.length;
    }

    @Override
    public double fleetCost(int type, int units) {
        return ships[type].fleetUsd(units);
    }

    @Override
    public int available(int type) {
        return ships[type].available;
    }

    @Override
    public boolean tradesUnits() {
        return tradesUnits;
    }

    /**
     * The least cost with fleet and penalties, unless that is over the limit; {@link #scratch} takes the type and the
     * ships that give it.
     */
    private double cheapest(Quote held, int[] deployed, int onlyType, double limit) {
        double best = Double.POSITIVE_INFINITY;
        int end = onlyType == Insertion.ANY_TYPE ? ships.length : onlyType + 1;
        for (int type = Math.max(0, onlyType); type < end; type++) {
            ShipTable ship = ships[type];
            sums.choose(type);
            double penalty = penalties().of(overload(ship), overtime(type), sums.barriers);
            double least = penalty + sums.usd + sums.fuelMiles * ship.leastTonsPerMile + ship.leastShipUsd;
            if (least >= best || least >= limit) {
                continue;
            }
            int others = deployed[type] - (type == held.type ? held.units : 0);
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
                    break;
                }
                previous = total;
            }
        }
        return best;
    }

    private void priceWith(Route route, int type, int count) {
        Quote quote = route.quote();
        sums.choose(type);
        quote.type = type;
        quote.units = count;
        quote.cost = voyagesUsd(type, count, knots(type, count));
        quote.overload = overload(ships[type]);
        quote.overtime = overtime(type);
        quote.barriers = sums.barriers;
        if (tradesUnits) {
            quote.savingWithMore = quote.cost - voyagesUsd(type, count + 1, knots(type, count + 1));
            quote.extraWithFewer = count > fewestShips(type)
                    ? voyagesUsd(type, count - 1, knots(type, count - 1)) - quote.cost
                    : Double.POSITIVE_INFINITY;
        }
    }

    private double voyagesUsd(int type, int count, double knots) {
        return sums.voyagesUsd(ships[type], count, knots, sums.hours) + changes.usd(sums.signature, type);
    }

    private double knots(int type, int count) {
        return ships[type].knots(sums.miles, sums.hours, count, walked ? transit.leastKnots[type] : 0);
    }

    private int fewestShips(int type) {
        ShipTable ship = ships[type];
        return ship.shipsFor(sums.hours + sums.miles * ship.hoursPerMile + (walked ? heavy.extraHours[type] : 0));
    }

    private double overload(ShipTable ship) {
        return excess(walked ? Math.max(sums.peakTeu, heavy.peakTeu) : sums.peakTeu, ship.capacityTeu);
    }

    private double overtime(int type) {
        double hours = sums.hours + sums.miles * ships[type].hoursPerMile;
        return excess(hours, maxVoyageHours) + (walked ? transit.lateHours[type] : 0);
    }

    private void walk(Route route) {
        walked = walks;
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
        return transit.lateHours[visit.type] == 0 && excess(heavy.peakTeu, capacity(visit.type)) == 0;
    }

    /** The least that a further mile costs any ship type. */
    static double detourRate(DesignTables tables) {
        double usdPerTon = tables.voyages * tables.tariffs.prices().seaFuelUsdPerTon();
        return Math.max(
                0, least(tables, ship -> usdPerTon * ship.leastTonsPerMile - ship.idleUsdPerHour[0] / ship.minKnots));
    }

    private static double least(DesignTables tables, ToDoubleFunction<ShipTable> figure) {
        return Arrays.stream(tables.ships).mapToDouble(figure).min().orElse(0);
    }

    /** Scaled by what a terminal's direct service costs, on the mean. */
    static Penalties penalties(DesignTables tables) {
        double usd = 1;
        double teu = 1;
        double hours = 1;
        for (ShipTable ship : tables.ships) {
            for (int node = 1; node <= tables.terminals; node++) {
                int hub = tables.hubOf[node];
                double cargo = tables.importTeu[node] + tables.exportTeu[node];
                double fuelMiles = tables.fuelMiles[hub][node] + tables.fuelMiles[node][hub];
                usd += fuelMiles * ship.burn * ship.maxKnots * ship.maxKnots
                        + ship.stopUsd[hub]
                        + ship.stopUsd[node]
                        + tables.evaluator.fleetCosts(ship.name()).charteredShipUsd()
                        + tables.rate(node)
                                .map(rate -> tables.voyages
                                        * cargo
                                        * (rate.importRevenueUsdPerTeu() + rate.penaltyUsdPerTeu()))
                                .orElse(0.0);
                teu += Math.max(tables.importTeu[node], tables.exportTeu[node]);
                hours += 2 * tables.miles[hub][node] * ship.hoursPerMile + cargo * ship.hoursPerTeu[node];
            }
        }
        double serviceUsd = usd / Math.max(1, tables.ships.length * tables.terminals);
        return new Penalties(3 * usd / teu, 10 * usd / hours, 10 * serviceUsd, serviceUsd);
    }
}
