package org.feedernet.solver.design;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.feedernet.solver.search.Customers;
import org.feedernet.solver.search.Insertion;
import org.feedernet.solver.search.Quote;
import org.feedernet.solver.search.Route;
import org.feedernet.solver.search.RouteCost;
import org.jspecify.annotations.Nullable;

/**
 * A service's mean cost over the sampled weeks, in a case with an overflow price. Capacity is no limit here, and the number
 * of ships is a choice, since spare hours in the cycle are room too.
 *
 * <p>A route leaves at least as much behind on the mean as it does in the mean week, and at least what its calls
 * exceed the ship by in any order. Both are quick to tell, so the weeks are sailed only for a visit that they do not rule out.
 *
 * <p>One more type than the case has stands for no ship at all: its terminals' cargo is all overflow. A terminal that is
 * closed, or too small to pay for a call, ends up there.
 */
final class ExpectedCost extends RouteCost {
    /** Ships fewer than the mean week needs are tried down to this part of them. */
    private static final double FEWEST_SHIPS_PART = 0.75;

    private static final int TEU = 0;
    private static final int ALL_LEFT_USD = 1;
    private static final int PARTS = 2;
    /** From here on, each type has the hours and the cost of its handling. */
    private static final int BY_TYPE = 3;

    private final DesignTables tables;
    private final ShipTable[] ships;
    private final int noShip;
    private final ChangeCosts changes;
    private final TransitLimits transit;
    private final SampledOverflow overflow;
    private final ServiceSums sums;
    private final Route preview;
    private final Quote scratch = new Quote();
    private final double detourRate;
    private final boolean specialLegs;
    private final boolean tradesUnits;
    /** For all the voyages of the design, as every cost here. */
    private final double[] overflowUsdPerTeu;

    /** Where this class's own sums follow those of {@link ServiceSums}. */
    private final int firstSum;

    private final boolean oneLoop;
    /** By type, the least that the service in {@link #sums} leaves for want of slots. */
    private final double[] leastLeftTeu;

    private double[] base = new double[0];
    private int addedAt;
    private double addedTeu;
    private double teu;
    private double allLeftUsd;
    /** The route that {@link #sums} describes, once its weeks may be sailed. */
    private @Nullable Route walked;

    private long walkedKey;

    ExpectedCost(DesignTables tables, ChangeCosts changes, Customers customers) {
        super(ServiceCost.penalties(tables));
        this.tables = tables;
        this.changes = changes;
        ships = tables.ships;
        noShip = ships.length;
        firstSum = ServiceSums.count(tables);
        oneLoop = customers.maxDepotCalls() == 1;
        leastLeftTeu = new double[ships.length];
        transit = new TransitLimits(tables);
        overflow = new SampledOverflow(tables);
        sums = new ServiceSums(tables, changes.apply());
        preview = new Route(customers, firstSum + BY_TYPE + 2 * ships.length);
        specialLegs = Arrays.stream(ships).anyMatch(ship -> ship.hasSpecialLegs);
        tradesUnits = Arrays.stream(ships).anyMatch(ShipTable::couplesServices);
        detourRate = ServiceCost.detourRate(tables);
        overflowUsdPerTeu = IntStream.range(0, tables.size())
                .mapToDouble(node -> tables.voyages * tables.tariffs.overflowUsdPerTeu(tables.name(node)))
                .toArray();
    }

    @Override
    public int sumCount() {
        return firstSum + BY_TYPE + 2 * ships.length;
    }

    @Override
    public void summarise(Route route) {
        sums.summarise(route);
        double[] own = route.sums();
        Arrays.fill(own, firstSum, own.length, 0);
        for (int i = 1; i <= route.size(); i++) {
            int stop = route.stop(i);
            double cargo = route.delivery(i) + route.pickup(i);
            own[firstSum + TEU] += cargo;
            own[firstSum + PARTS] += (double) SampledOverflow.part(stop, route.delivery(i), route.pickup(i));
            own[firstSum + ALL_LEFT_USD] += cargo * overflowUsdPerTeu[stop];
            for (int type = 0; type < ships.length; type++) {
                own[firstSum + BY_TYPE + 2 * type] += cargo * ships[type].hoursPerTeu[stop];
                own[firstSum + BY_TYPE + 2 * type + 1] += cargo * ships[type].usdPerTeu[stop];
            }
        }
    }

    @Override
    public void price(Route route, int[] deployed) {
        describe(route);
        cheapest(route.quote(), deployed, Insertion.ANY_TYPE, Double.POSITIVE_INFINITY);
        quote(route.quote(), scratch.type, scratch.units);
    }

    @Override
    public void priceWith(Route route, int units) {
        describe(route);
        quote(route.quote(), route.quote().type, units);
    }

    @Override
    public double insertion(Route route, int[] deployed, Insertion visit, double limit) {
        sums.with(route, visit);
        add(route, visit);
        double now = charge(route, deployed);
        if (limit < Double.POSITIVE_INFINITY
                && cheapest(route.quote(), deployed, visit.type, now + limit) - now >= limit) {
            return limit;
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
        add(route, visit);
        double now = charge(route, deployed);
        // The visit may complete a service that is sailed already, and so costs no change.
        return cheapest(route.quote(), deployed, Insertion.ANY_TYPE, now + limit + changes.fullUsd())
                - now
                - changes.fullUsd();
    }

    @Override
    public double detourRate() {
        return detourRate;
    }

    @Override
    public double capacity(int type) {
        return type == noShip ? 0 : ships[type].capacityTeu;
    }

    @Override
    public int types() {
        return ships.length + 1;
    }

    @Override
    public double fleetCost(int type, int units) {
        return type == noShip ? 0 : ships[type].fleetUsd(units);
    }

    @Override
    public int available(int type) {
        return type == noShip ? Integer.MAX_VALUE : ships[type].available;
    }

    @Override
    public boolean tradesUnits() {
        return tradesUnits;
    }

    private void describe(Route route) {
        sums.of(route);
        add(route, 0, 0);
        Arrays.fill(leastLeftTeu, 0);
        walk(route);
    }

    private void add(Route route, Insertion visit) {
        add(route, visit.customer, visit.delivery + visit.pickup);
        if (oneLoop) {
            overflow.leastLeftTeu(
                    route,
                    visit,
                    (long) base[firstSum + PARTS] + SampledOverflow.part(visit.customer, visit.delivery, visit.pickup),
                    leastLeftTeu);
        }
    }

    private void add(Route route, int terminal, double cargo) {
        base = route.sums();
        addedAt = terminal;
        addedTeu = cargo;
        teu = base[firstSum + TEU] + cargo;
        allLeftUsd = base[firstSum + ALL_LEFT_USD] + cargo * overflowUsdPerTeu[terminal];
        walked = null;
    }

    private void walk(Route route) {
        walked = route;
        walkedKey = SampledOverflow.key(route);
        transit.measure(route);
    }

    /** The least cost with fleet and penalties, unless that is over the limit; {@link #scratch} takes the type and the ships that give it. */
    private double cheapest(Quote held, int[] deployed, int onlyType, double limit) {
        double best = Double.POSITIVE_INFINITY;
        // A peak above all the cargo is room that the search has reserved, to try out a larger ship.
        if (onlyType == Insertion.ANY_TYPE && excess(sums.peakTeu, teu) == 0) {
            best = allLeftUsd;
            scratch.type = noShip;
            scratch.units = 0;
        }
        int end = onlyType == Insertion.ANY_TYPE ? ships.length : Math.min(ships.length, onlyType + 1);
        for (int type = Math.max(0, onlyType); type < end; type++) {
            ShipTable ship = ships[type];
            sums.choose(type);
            double penalty = penalties().of(0, overtime(type), sums.barriers);
            double least = penalty
                    + sums.usd
                    + sums.fuelMiles * ship.leastTonsPerMile
                    + Math.max(leastLeftTeu[type], sums.peakTeu - ship.capacityTeu) * usdPerTeuLeft(type);
            if (least + ship.leastShipUsd >= Math.min(best, limit)) {
                continue;
            }
            int others = deployed[type] - (type == held.type ? held.units : 0);
            double before = penalty - fleetCharge(type, others);
            double previous = Double.POSITIVE_INFINITY;
            for (int count = fewestShips(type); ; count++) {
                double fleetUsd = before + fleetCharge(type, others + count);
                if (least - penalty + fleetUsd >= Math.min(best, limit)) {
                    break;
                }
                double total = fleetUsd + voyagesUsd(type, count, false);
                if (walked != null && total < Math.min(best, limit)) {
                    total = fleetUsd + voyagesUsd(type, count, true);
                }
                if (total < best) {
                    best = total;
                    scratch.type = type;
                    scratch.units = count;
                }
                if (!(total < previous) || ship.limitHours(count + 1) == ship.limitHours(count)) {
                    break;
                }
                previous = total;
            }
        }
        return best;
    }

    private void quote(Quote quote, int type, int count) {
        quote.type = type;
        quote.units = count;
        quote.overload = 0;
        if (type == noShip) {
            quote.cost = allLeftUsd;
            quote.overtime = 0;
            quote.barriers = 0;
            quote.savingWithMore = 0;
            quote.extraWithFewer = Double.POSITIVE_INFINITY;
            return;
        }
        sums.choose(type);
        quote.cost = voyagesUsd(type, count, true);
        quote.overtime = overtime(type);
        quote.barriers = sums.barriers;
        if (tradesUnits) {
            quote.savingWithMore = quote.cost - voyagesUsd(type, count + 1, true);
            quote.extraWithFewer = count > fewestShips(type)
                    ? voyagesUsd(type, count - 1, true) - quote.cost
                    : Double.POSITIVE_INFINITY;
        }
    }

    /** Voyages and overflow. Unless the weeks are sailed, the overflow is the least that it can be.  */
    private double voyagesUsd(int type, int count, boolean sailWeeks) {
        ShipTable ship = ships[type];
        double spareHours = spareHours(type, count);
        double hoursPerTeu = teu > 0 ? handlingHours(type) / teu : 0;
        double leftTeu = Math.max(leastLeftTeu[type], sums.peakTeu - ship.capacityTeu);
        Route route = walked;
        if (sailWeeks && route != null) {
            leftTeu = Math.max(leftTeu, overflow.leftTeu(route, walkedKey, type, count, spareHours));
        } else if (spareHours < 0) {
            leftTeu = Math.max(leftTeu, Math.min(teu, -spareHours / ship.mostHoursPerTeu));
        }
        double hours = sums.hours - Math.min(teu, leftTeu) * hoursPerTeu;
        double knots = ship.knots(sums.miles, hours, count, route == null ? 0 : transit.leastKnots[type]);
        return sums.voyagesUsd(ship, count, knots, hours)
                + changes.usd(sums.signature, type)
                + leftTeu * usdPerTeuLeft(type);
    }

    /** What a TEU costs more as overflow than on board, on the route's mean. */
    private double usdPerTeuLeft(int type) {
        double handlingUsd = base[firstSum + BY_TYPE + 2 * type + 1] + addedTeu * ships[type].usdPerTeu[addedAt];
        return teu > 0 ? (allLeftUsd - handlingUsd) / teu : overflowUsdPerTeu[addedAt];
    }

    private double handlingHours(int type) {
        return base[firstSum + BY_TYPE + 2 * type] + addedTeu * ships[type].hoursPerTeu[addedAt];
    }

    private double fullSpeedHours(int type) {
        return sums.hours + sums.miles * ships[type].hoursPerMile;
    }

    private double spareHours(int type, int count) {
        return ships[type].limitHours(count) - fullSpeedHours(type);
    }

    private int fewestShips(int type) {
        ShipTable ship = ships[type];
        double hours = fullSpeedHours(type);
        return ship.shipsFor(Math.max(
                hours - handlingHours(type), FEWEST_SHIPS_PART * Math.min(hours, tables.tariffs.maxVoyageHours())));
    }

    /** Cargo gives way to {@code max_voyage_days}, so only the empty voyage can break it. */
    private double overtime(int type) {
        return excess(fullSpeedHours(type) - handlingHours(type), tables.tariffs.maxVoyageHours())
                + (walked == null ? 0 : transit.lateHours[type]);
    }
}
