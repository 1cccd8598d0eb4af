package org.feedernet.solver.ans;

import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Draws routes of the solution that it follows. The second route of a move has the weight 1 / √(distance between the two
 * routes' centres of gravity). An empty route is centred on the depot.
 */
final class Roulette {
    private static final int[] DEPOT = {0};
    /** Routes in one port have the same centre; they count as this share of the mean distance from the depot apart. */
    private static final double NEAREST = 0.01;

    private final Fitness fitness;
    private final double leastDistance;
    private int[][] calls = new int[0][];
    private double[] spread = new double[0];
    private double[][] weights = new double[0][];
    private double[][] cumulative = new double[0][];
    private int[] sailed = new int[0];

    Roulette(Fitness fitness, Routes routes) {
        this.fitness = fitness;
        leastDistance = 1e-9
                + NEAREST
                        * IntStream.rangeClosed(1, fitness.customers())
                                .mapToDouble(customer -> fitness.distance(0, customer))
                                .average()
                                .orElse(0);
        follow(routes);
    }

    void follow(Routes routes) {
        int size = routes.size();
        if (size != calls.length) {
            calls = new int[size][];
            spread = new double[size];
            weights = new double[size][size];
            cumulative = new double[size][size];
        }
        int[] changed = IntStream.range(0, size)
                .filter(route -> calls[route] != routes.calls(route))
                .toArray();
        for (int route : changed) {
            calls[route] = routes.calls(route);
            spread[route] = meanSquare(calls[route], calls[route]) / 2;
        }
        for (int route : changed) {
            for (int other = 0; other < size; other++) {
                // Not every problem has coordinates. For points in a plane, this is the distance between the two
                // centres.
                double apart =
                        Math.sqrt(Math.max(0, meanSquare(calls[route], calls[other]) - spread[route] - spread[other]));
                weights[route][other] = route == other ? 0 : 1 / Math.sqrt(Math.max(leastDistance, apart));
                weights[other][route] = weights[route][other];
            }
        }
        int empty = IntStream.range(0, size)
                .filter(route -> calls[route].length == 0)
                .findFirst()
                .orElse(-1);
        sailed = IntStream.range(0, size)
                .filter(route -> calls[route].length > 0)
                .toArray();
        for (int route : sailed) {
            double sum = 0;
            for (int other = 0; other < size; other++) {
                sum += calls[other].length > 0 || other == empty ? weights[route][other] : 0;
                cumulative[route][other] = sum;
            }
        }
    }

    /** A route with calls. */
    int any(SplittableRandom random) {
        return sailed[random.nextInt(sailed.length)];
    }

    boolean sails(int route) {
        return calls[route].length > 0;
    }

    /** For a route with calls, another, which may be empty. */
    int near(int route, SplittableRandom random) {
        double[] sums = cumulative[route];
        double draw = random.nextDouble(sums[sums.length - 1]);
        int other = 0;
        while (sums[other] <= draw) {
            other++;
        }
        return other;
    }

    private double meanSquare(int[] first, int[] second) {
        int[] firstNodes = first.length == 0 ? DEPOT : first;
        int[] secondNodes = second.length == 0 ? DEPOT : second;
        double sum = 0;
        for (int one : firstNodes) {
            for (int other : secondNodes) {
                double distance = one == other ? 0 : (fitness.distance(one, other) + fitness.distance(other, one)) / 2;
                sum += distance * distance;
            }
        }
        return sum / (firstNodes.length * secondNodes.length);
    }
}
