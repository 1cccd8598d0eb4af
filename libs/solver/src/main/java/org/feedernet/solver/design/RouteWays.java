package org.feedernet.solver.design;

import java.util.Arrays;
import org.feedernet.model.costing.WayChoices;
import org.feedernet.solver.search.Route;

/** One combination of ways along a route, for one ship type. One is reused for every question. */
final class RouteWays {
    /** By leg, what its way takes beyond {@link ShipLegs}' tables. */
    double[] extraMiles = new double[16];

    double[] extraHours = new double[16];

    /** Adds what that combination takes beyond the tables to the sums, and returns how many combinations there are. */
    int take(Route route, ShipTable ship, int combination, ServiceSums sums) {
        if (extraMiles.length <= route.size()) {
            extraMiles = new double[2 * route.size()];
            extraHours = new double[2 * route.size()];
        }
        Arrays.fill(extraMiles, 0, route.size() + 1, 0);
        Arrays.fill(extraHours, 0, route.size() + 1, 0);
        int count = 1;
        for (int leg = 0; leg <= route.size(); leg++) {
            ShipLegs.Extra[] ways = ship.legs.ways(route.stop(leg), route.stop(leg + 1));
            if (ways.length > 0) {
                ShipLegs.Extra way = ways[WayChoices.way(combination, count, ways.length)];
                count *= WayChoices.tried(count, ways.length);
                extraMiles[leg] = way.miles();
                extraHours[leg] = way.waitHours();
                sums.miles += way.miles();
                sums.fuelMiles += way.fuelMiles();
                sums.hours += way.waitHours();
                sums.usd += way.passageUsd();
            }
        }
        return count;
    }
}
