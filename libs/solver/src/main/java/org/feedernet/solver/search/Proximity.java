package org.feedernet.solver.search;

import static org.feedernet.solver.search.SearchParameters.MOST_NEIGHBOURS;

import java.util.Arrays;

/** Who lies near whom. Built once for a search and shared by its threads. */
final class Proximity {
    /** For each customer, itself and then the others, nearest first. */
    final int[][] neighbours;

    /** The distance matrix transposed, so that the distances into a node lie side by side in memory. */
    final double[][] into;

    Proximity(Customers customers) {
        double[][] distance = customers.distance();
        int count = customers.count();
        into = new double[distance.length][distance.length];
        for (int from = 0; from < distance.length; from++) {
            for (int to = 0; to < distance.length; to++) {
                into[to][from] = distance[from][to];
            }
        }
        neighbours = new int[count + 1][Math.min(count, MOST_NEIGHBOURS)];
        long[] keys = new long[count];
        for (int customer = 1; customer <= count; customer++) {
            for (int other = 1; other <= count; other++) {
                // The bits of a float that is not negative sort as its value does.
                float roundTrip = (float) (distance[customer][other] + distance[other][customer]);
                long rank = other == customer ? -1 : Float.floatToIntBits(roundTrip);
                keys[other - 1] = (rank << 32) | other;
            }
            Arrays.sort(keys);
            for (int i = 0; i < neighbours[customer].length; i++) {
                neighbours[customer][i] = (int) keys[i];
            }
        }
    }
}
