package org.feedernet.solver.design;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.feedernet.solver.search.Customers;
import org.feedernet.solver.search.Insertion;
import org.feedernet.solver.search.Penalties;
import org.feedernet.solver.search.Quote;
import org.feedernet.solver.search.Route;
import org.feedernet.solver.search.RouteCost;
import org.jspecify.annotations.Nullable;

/**
 * Prices a service from sums: it tries each ship type and combination of ways, with the ships at what they add to the fleet.
 * What takes a walk along the route is looked at only for a visit that is the cheapest so far without it. The subclasses say
 * what becomes of cargo that does not fit.
 */
abstract class ServicePricing extends RouteCost {
    final DesignTables tables;
    final ShipTable[] ships;
    final ChangeCosts changes;
    final TransitLimits transit;
    final ServiceSums sums;
    final Route preview;
    final boolean specialLegs;
    final boolean hasChoiceOfWays;

    /** The type and the ships of the cheapest price so far. */
    final Quote scratch = new Quote();

    /** The route that {@link #sums} describes, once it has been walked. */
    @Nullable
    Route walked;

    /** The combination of ways that {@link #sums} describes. */
    int combination;

    private final RouteWays ways = new RouteWays();
    private final double detourRate;

    ServicePricing(DesignTables tables, ChangeCosts changes, Customers customers, int ownSums) {
        super(penalties(tables));
        this.tables = tables;
        this.changes = changes;
        ships = tables.ships;
        transit = new TransitLimits(tables);
        sums = new ServiceSums(tables, changes.apply());
        preview = new Route(customers, ServiceSums.count(tables) + ownSums);
        specialLegs = tables.hasSpecialLegs();
        hasChoiceOfWays = Arrays.stream(ships).anyMatch(ship -> ship.legs.hasChoice());
        detourRate = detourRate(tables);
    }

    /** Makes the sums those of the route as it is, and walks it. */
    abstract void describe(Route route);

    /**
     * The least cost of the type last chosen with fleet and penalties, if that is under both the best so far and the limit;
     * {@link #scratch} then takes the type and its ships. Otherwise the best so far.
     *
     * @param others the ships of that type on other routes
     */
    abstract double cheapestShips(int type, int others, double best, double limit);

    /** Without ships and penalties, for the type last chosen on a route that has been described. */
    abstract double voyagesUsd(int type, int count);

    abstract int fewestShips(int type);

    abstract double overload(int type);

    abstract double overtime(int type);

    @Override
    public final int sumCount() {
        return preview.sums().length;
    }

    @Override
    public final void price(Route route, int[] deployed) {
        describe(route);
        cheapest(route.quote(), deployed, Insertion.ANY_TYPE, Double.POSITIVE_INFINITY);
        quote(route.quote(), scratch.type, scratch.units);
    }

    @Override
    public final void priceWith(Route route, int units) {
        describe(route);
        quote(route.quote(), route.quote().type, units);
    }

    @Override
    public final boolean trim(Route route, Insertion visit) {
        return visit.type < ships.length
                && ships[visit.type].limits.length > 0
                && FurtherLimits.trim(route, ships[visit.type], visit);
    }

    @Override
    public final double detourRate() {
        return detourRate;
    }

    @Override
    public final double capacity(int type) {
        return type < ships.length ? ships[type].capacityTeu : 0;
    }

    @Override
    public final double fleetCost(int type, int units) {
        return type < ships.length ? ships[type].fleetUsd(units) : 0;
    }

    @Override
    public final int available(int type) {
        return type < ships.length ? ships[type].available : Integer.MAX_VALUE;
    }

    /**
     * The cost of sailing no ship, which has the type after the last; infinite where that is no choice.
     *
     * @param chosen whether the choice is made already
     */
    double unservedUsd(boolean chosen) {
        return Double.POSITIVE_INFINITY;
    }

    /** The least cost with fleet and penalties, unless that is over the limit; {@link #scratch} takes the type and the ships that give it. */
    final double cheapest(Quote held, int[] deployed, int onlyType, double limit) {
        double best = onlyType == Insertion.ANY_TYPE ? unservedUsd(false) : Double.POSITIVE_INFINITY;
        if (best < Double.POSITIVE_INFINITY) {
            scratch.type = ships.length;
            scratch.units = 0;
        }
        int end = onlyType == Insertion.ANY_TYPE ? ships.length : Math.min(ships.length, onlyType + 1);
        for (int type = Math.max(0, onlyType); type < end; type++) {
            int others = deployed[type] - (type == held.type ? held.units : 0);
            for (int tried = 0, count = 1; tried < count; tried++) {
                count = choose(type, tried);
                if (tried == 0 || overtime(type) == 0) {
                    best = cheapestShips(type, others, best, limit);
                }
            }
        }
        return best;
    }

    /** Makes the sums those of a ship type and a combination of ways. Returns how many of those there are: one, until the route is walked. */
    final int choose(int type, int chosenWays) {
        sums.choose(type);
        Route route = walked;
        if (!hasChoiceOfWays || route == null) {
            return 1;
        }
        combination = chosenWays;
        int count = ways.take(route, ships[type], chosenWays, sums);
        if (count > 1 && transit.apply()) {
            transit.measure(route, type, ways);
        }
        return count;
    }

    /** The voyage of the type last chosen, with all its cargo. */
    final double fullSpeedHours(int type) {
        return sums.hours + sums.miles * ships[type].hoursPerMile;
    }

    private void quote(Quote quote, int type, int count) {
        quote.type = type;
        quote.units = count;
        if (type == ships.length) {
            quote.cost = unservedUsd(true);
            quote.overload = 0;
            quote.overtime = 0;
            quote.barriers = 0;
            quote.savingWithMore = 0;
            quote.extraWithFewer = Double.POSITIVE_INFINITY;
            return;
        }
        choose(type, 0);
        quote.overload = overload(type);
        quote.overtime = overtime(type);
        quote.barriers = sums.barriers;
        int fewest = fewestShips(type);
        quote.cost = byBestWaysUsd(type, count);
        if (tradesUnits()) {
            quote.savingWithMore = quote.cost - byBestWaysUsd(type, count + 1);
            quote.extraWithFewer =
                    count > fewest ? byBestWaysUsd(type, count - 1) - quote.cost : Double.POSITIVE_INFINITY;
        }
    }

    /** A slower combination than the first counts only where it keeps every limit on time with those ships. */
    private double byBestWaysUsd(int type, int units) {
        double least = Double.POSITIVE_INFINITY;
        for (int tried = 0, count = 1; tried < count; tried++) {
            count = choose(type, tried);
            if (tried == 0 || (overtime(type) == 0 && fewestShips(type) <= units)) {
                least = Math.min(least, voyagesUsd(type, units));
            }
        }
        return least;
    }

    /** The least that a further mile costs any ship type. */
    private static double detourRate(DesignTables tables) {
        return Math.max(
                0,
                least(
                        tables,
                        ship -> tables.voyages
                                        * tables.tariffs.of(ship.ship).leastSeaUsdPerTon()
                                        * ship.leastTonsPerMile
                                - ship.idleUsdPerHour[0] / ship.minKnots));
    }

    static double least(DesignTables tables, ToDoubleFunction<ShipTable> figure) {
        return Arrays.stream(tables.ships).mapToDouble(figure).min().orElse(0);
    }

    /** Scaled by what a terminal's direct service costs, on the mean. */
    private static Penalties penalties(DesignTables tables) {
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
