package org.feedernet.solver.design;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.feedernet.solver.search.Customers;
import org.feedernet.solver.search.Insertion;
import org.feedernet.solver.search.Route;

/**
 * A service's mean cost over the sampled weeks, in a case with an overflow price. Capacity is no limit here, and the number
 * of ships is a choice, since spare hours in the cycle are room too.
 *
 * <p>Two lower bounds on a route's mean overflow are quick to compute: its overflow in the mean week, and the amount by
 * which its total imports and exports exceed the ship. The weeks are simulated only for a visit that neither rules out.
 *
 * <p>A dummy ship type holds the terminals that get no call, whose cargo is all overflow. A terminal that is
 * closed, or too small to pay for a call, ends up there.
 */
final class ExpectedCost extends ServicePricing {
    /** The fewest ships tried, as a share of those that the mean week needs. */
    private static final double FEWEST_SHIPS_PART = 0.75;

    private static final int TEU = 0;
    private static final int ALL_LEFT_USD = 1;
    private static final int PARTS = 2;
    private static final int EMPTY_TEU = 3;
    /** What it costs less to leave the empty boxes than as many laden ones. */
    private static final int EMPTY_REBATE_USD = 4;
    /** From here on, each type has the hours and the cost of its handling. */
    private static final int BY_TYPE = 5;

    private final SampledOverflow overflow;
    private final boolean tradesUnits;
    /** For all the voyages of the design, as every cost here. */
    private final double[] overflowUsdPerTeu;

    private final double[] rebateUsdPerTeu;
    private final MixedCargo mixed;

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
    private double emptyTeu;
    private double rebateUsd;
    private long walkedKey;

    ExpectedCost(DesignTables tables, ChangeCosts changes, Customers customers) {
        super(tables, changes, customers, BY_TYPE + 2 * tables.ships.length);
        firstSum = ServiceSums.count(tables);
        oneLoop = customers.maxDepotCalls() == 1;
        leastLeftTeu = new double[ships.length];
        mixed = new MixedCargo(tables);
        overflow = new SampledOverflow(tables, mixed);
        tradesUnits = Arrays.stream(ships).anyMatch(ShipTable::couplesServices);
        rebateUsdPerTeu = tables.names().stream()
                .mapToDouble(name -> tables.voyages
                        * (tables.tariffs.overflowUsdPerTeu(name) - tables.tariffs.emptyOverflowUsdPerTeu(name)))
                .toArray();
        overflowUsdPerTeu = IntStream.range(0, tables.size())
                .mapToDouble(node -> tables.voyages * tables.tariffs.overflowUsdPerTeu(tables.name(node)))
                .toArray();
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
            double empties = mixed.emptyTeu(stop, route.delivery(i), route.pickup(i));
            own[firstSum + EMPTY_TEU] += empties;
            own[firstSum + EMPTY_REBATE_USD] += empties * rebateUsdPerTeu[stop];
            for (int type = 0; type < ships.length; type++) {
                own[firstSum + BY_TYPE + 2 * type] += cargo * ships[type].hoursPerTeu[stop];
                own[firstSum + BY_TYPE + 2 * type + 1] += cargo * ships[type].usdPerTeu[stop];
            }
        }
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
    public int types() {
        return ships.length + 1;
    }

    @Override
    public boolean tradesUnits() {
        return tradesUnits;
    }

    @Override
    void describe(Route route) {
        sums.of(route);
        add(route, 0, 0, 0);
        Arrays.fill(leastLeftTeu, 0);
        walk(route);
    }

    private void add(Route route, Insertion visit) {
        add(
                route,
                visit.customer,
                visit.delivery + visit.pickup,
                mixed.emptyTeu(visit.customer, visit.delivery, visit.pickup));
        if (oneLoop) {
            overflow.leastLeftTeu(
                    route,
                    visit,
                    (long) base[firstSum + PARTS] + SampledOverflow.part(visit.customer, visit.delivery, visit.pickup),
                    leastLeftTeu);
        }
    }

    private void add(Route route, int terminal, double cargo, double empties) {
        base = route.sums();
        addedAt = terminal;
        addedTeu = cargo;
        teu = base[firstSum + TEU] + cargo;
        allLeftUsd = base[firstSum + ALL_LEFT_USD] + cargo * overflowUsdPerTeu[terminal];
        emptyTeu = base[firstSum + EMPTY_TEU] + empties;
        rebateUsd = base[firstSum + EMPTY_REBATE_USD] + empties * rebateUsdPerTeu[terminal];
        walked = null;
    }

    private void walk(Route route) {
        walked = route;
        walkedKey = SampledOverflow.key(route);
        transit.measure(route);
    }

    /** A peak above all the cargo is room that the search has reserved, to try out a larger ship. */
    @Override
    double unservedUsd(boolean chosen) {
        return chosen || excess(sums.peakTeu, teu) == 0 ? allLeftUsd - rebateUsd : Double.POSITIVE_INFINITY;
    }

    @Override
    double cheapestShips(int type, int others, double bestSoFar, double limit) {
        ShipTable ship = ships[type];
        double best = bestSoFar;
        double penalty = penalties().of(0, overtime(type), sums.barriers);
        double leftTeu = Math.max(leastLeftTeu[type], sums.peakTeu - ship.capacityTeu);
        double least = penalty + sums.usd + sums.fuelMiles * ship.leastTonsPerMile + leftUsd(type, leftTeu, leftTeu);
        if (least + ship.leastShipUsd >= Math.min(best, limit)) {
            return best;
        }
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
            if (!(total < previous) || ship.pace.limitHours(count + 1) == ship.pace.limitHours(count)) {
                break;
            }
            previous = total;
        }
        return best;
    }

    @Override
    double voyagesUsd(int type, int count) {
        return voyagesUsd(type, count, true);
    }

    @Override
    double overload(int type) {
        return 0;
    }

    /** Voyages and overflow. Unless the weeks are sailed, the overflow is the least that it can be.  */
    private double voyagesUsd(int type, int count, boolean sailWeeks) {
        ShipTable ship = ships[type];
        double spareHours = spareHours(type, count);
        double hoursPerTeu = teu > 0 ? handlingHours(type) / teu : 0;
        double leftTeu = Math.max(leastLeftTeu[type], sums.peakTeu - ship.capacityTeu);
        Route route = walked;
        double emptiesLeft = Double.POSITIVE_INFINITY;
        if (sailWeeks && route != null) {
            leftTeu = Math.max(leftTeu, overflow.leftTeu(route, walkedKey + combination, type, count, spareHours));
            emptiesLeft = overflow.emptiesLeft;
        } else if (spareHours < 0) {
            leftTeu = Math.max(leftTeu, Math.min(teu, -spareHours / ship.mostHoursPerTeu));
        }
        double hours = sums.hours - Math.min(teu, leftTeu) * hoursPerTeu;
        double knots = ship.pace.knots(sums.miles, hours, count, route == null ? 0 : transit.leastKnots[type]);
        return sums.voyagesUsd(ship, count, knots, hours)
                + changes.usd(sums.signature, type)
                + leftUsd(type, leftTeu, Math.min(leftTeu, emptiesLeft));
    }

    /** @param emptiesLeft how much of it is empty boxes, as far as the route has them */
    private double leftUsd(int type, double leftTeu, double emptiesLeft) {
        double usd = leftTeu * usdPerTeuLeft(type);
        return rebateUsd > 0 ? usd - rebateUsd * Math.min(1, emptiesLeft / emptyTeu) : usd;
    }

    /** The extra cost of a TEU as overflow rather than on board, averaged over the route. */
    private double usdPerTeuLeft(int type) {
        double handlingUsd = base[firstSum + BY_TYPE + 2 * type + 1] + addedTeu * ships[type].usdPerTeu[addedAt];
        return teu > 0 ? (allLeftUsd - handlingUsd) / teu : overflowUsdPerTeu[addedAt];
    }

    private double handlingHours(int type) {
        return base[firstSum + BY_TYPE + 2 * type] + addedTeu * ships[type].hoursPerTeu[addedAt];
    }

    private double spareHours(int type, int count) {
        return ships[type].pace.limitHours(count) - fullSpeedHours(type);
    }

    @Override
    int fewestShips(int type) {
        ShipTable ship = ships[type];
        double hours = fullSpeedHours(type);
        return ship.shipsFor(Math.max(
                hours - handlingHours(type), FEWEST_SHIPS_PART * Math.min(hours, tables.tariffs.maxVoyageHours())));
    }

    /** Cargo gives way to {@code max_voyage_days}, so only the empty voyage can break it. */
    @Override
    double overtime(int type) {
        return excess(fullSpeedHours(type) - handlingHours(type), tables.tariffs.maxVoyageHours())
                + (walked == null ? 0 : transit.lateHours[type]);
    }
}
