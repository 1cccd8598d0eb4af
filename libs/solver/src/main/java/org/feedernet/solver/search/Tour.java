package org.feedernet.solver.search;

import java.util.Arrays;

/**
 * A route as it enters and leaves the search, without the depot at both ends.
 *
 * @param units the vehicles of its type that it takes
 * @param cost without those vehicles, which the fleet pays for
 */
@Deprecated
public record Tour(int type, int units, double cost, int[] stops, double[] delivery, double[] pickup) {
    /** Visits that handle all their customers' cargo; the search chooses the vehicles. */
    public static Tour whole(Customers customers, int[] stops) {
        return new Tour(
                0,
                0,
                0,
                stops,
                Arrays.stream(stops)
                        .mapToDouble(stop -> customers.delivery()[stop])
                        .toArray(),
                Arrays.stream(stops)
                        .mapToDouble(stop -> customers.pickup()[stop])
                        .toArray());
    }
}
