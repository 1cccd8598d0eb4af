package org.feedernet.solver.search;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the search knows of a problem. Nodes 1 to {@code count} are customers and the others depots. The arrays are
 * shared, not copied.
 *
 * @param depotOf for each node; a route keeps to the customers of one depot
 * @param maxDepotCalls on one route; further calls cut it into loops that are loaded apart
 * @param optional customers without cargo, which are visited only where that makes a route cheaper
 * @param favoured routes, without the depot at both ends, that cost less when they are sailed exactly so
 * @param division null where every customer is visited once, with all its cargo
 */
@Deprecated
public record Customers(
        int count,
        double[][] distance,
        int[] depotOf,
        double[] delivery,
        double[] pickup,
        int maxDepotCalls,
        boolean[] optional,
        List<int[]> favoured,
        @Nullable Division division) {

    /**
     * How cargo may be divided, by customer.
     *
     * @param deliveryValue what each unit left behind costs; infinite where all must be carried
     */
    public record Division(boolean[] splittable, double[] deliveryValue, double[] pickupValue) {
        boolean declinable(int customer) {
            return Double.isFinite(deliveryValue[customer]);
        }
    }

    /** One depot, node 0, and one visit to every other node. */
    public static Customers of(double[][] distance, double[] delivery, double[] pickup) {
        int size = distance.length;
        return new Customers(
                size - 1, distance, new int[size], delivery, pickup, 1, new boolean[size], List.of(), null);
    }

    public Customers undivided() {
        return new Customers(count, distance, depotOf, delivery, pickup, maxDepotCalls, optional, favoured, null);
    }
}
