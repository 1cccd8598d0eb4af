package org.feedernet.solver.design;

import java.util.Arrays;
import org.feedernet.model.costing.Pace;
import org.feedernet.solver.search.Route;
import org.feedernet.solver.search.RouteCost;
import org.jspecify.annotations.Nullable;

/** What the terminals' longest transit times ask of a service, for each ship type. It takes a walk along the route. */
final class TransitLimits {
    /** The slowest speed that keeps every limit. */
    final double[] leastKnots;

    /** The hours by which the limits are missed at full speed. */
    final double[] lateHours;

    private final DesignTables tables;
    private final boolean apply;

    TransitLimits(DesignTables tables) {
        this.tables = tables;
        apply = Arrays.stream(tables.maxTransitHours).anyMatch(Double::isFinite);
        leastKnots = new double[tables.ships.length];
        lateHours = new double[tables.ships.length];
    }

    boolean apply() {
        return apply;
    }

    void measure(Route route) {
        for (int type = 0; apply && type < tables.ships.length; type++) {
            measure(route, type, null);
        }
    }

    /** @param ways null for the least that each leg can take */
    void measure(Route route, int type, @Nullable RouteWays ways) {
        leastKnots[type] = 0;
        lateHours[type] = 0;
        walk(route, type, 1, ways);
        walk(route, type, -1, ways);
    }

    /** Forwards for imports, which come from the hub call before, and backwards for exports. */
    private void walk(Route route, int type, int direction, @Nullable RouteWays ways) {
        ShipTable ship = tables.ships[type];
        double miles = 0;
        double hours = 0;
        for (int i = direction > 0 ? 1 : route.size(); i >= 1 && i <= route.size(); i += direction) {
            int stop = route.stop(i);
            if (stop == route.depot()) {
                miles = 0;
                hours = 0;
                continue;
            }
            int from = direction > 0 ? route.stop(i - 1) : stop;
            int to = direction > 0 ? stop : route.stop(i + 1);
            int leg = direction > 0 ? i - 1 : i;
            miles += ship.legs.miles[from][to] + (ways == null ? 0 : ways.extraMiles[leg]);
            hours += ship.legs.waitHours(from, to) + (ways == null ? 0 : ways.extraHours[leg]);
            double limit = tables.maxTransitHours[stop];
            if (limit < Double.POSITIVE_INFINITY && (direction > 0 ? route.delivery(i) : route.pickup(i)) > 0) {
                lateHours[type] += RouteCost.excess(hours + miles * ship.hoursPerMile, limit);
                leastKnots[type] = Math.max(leastKnots[type], Pace.knotsFor(miles, limit - hours));
            }
            hours += ship.stopHours[stop] + (route.delivery(i) + route.pickup(i)) * ship.quayHoursPerTeu[stop];
        }
    }
}
