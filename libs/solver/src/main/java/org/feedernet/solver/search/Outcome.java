package org.feedernet.solver.search;

import java.util.List;

/**
 * A solution that has left the search.
 *
 * @param cost of the routes, the fleet and the cargo left behind
 * @param feasible false where nothing that keeps every limit was found, and this is a near miss
 */
@Deprecated
public record Outcome(List<Tour> tours, double cost, boolean feasible) {
    static final Outcome NONE = new Outcome(List.of(), Double.POSITIVE_INFINITY, false);

    private static final double NOISE = 1e-11;

    boolean beats(Outcome other) {
        return feasible && (!other.feasible || other.isBeatenBy(cost));
    }

    boolean isBeatenBy(double otherCost) {
        return otherCost < cost - NOISE * Math.abs(cost);
    }
}
