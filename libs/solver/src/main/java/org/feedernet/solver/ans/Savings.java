package org.feedernet.solver.ans;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.feedernet.model.Tolerance;
import org.feedernet.solver.Budget;

/** The first solution: Clarke and Wright's savings, with the terms of Altınel and Öncan (the thesis's equation 6.1). */
final class Savings {
    private static final double LAMBDA = 3.5;
    private static final double MU = 1.6;
    private static final double NU = 1.0;

    private record Link(int first, int second, double saving) {}

    private Savings() {}

    static List<int[]> routes(Fitness fitness, Budget budget) {
        int[][] routeOf = IntStream.rangeClosed(0, fitness.customers())
                .mapToObj(customer -> new int[] {customer})
                .toArray(int[][]::new);
        double capacity = fitness.capacity();
        int[] noneDeployed = new int[fitness.vehicleTypes()];
        for (Link link : links(fitness)) {
            int[] head = routeOf[link.first()];
            int[] tail = routeOf[link.second()];
            if (head == tail || interior(head, link.first()) || interior(tail, link.second())) {
                continue;
            }
            if (budget.expired()) {
                break;
            }
            int[] merged = IntStream.concat(
                            Arrays.stream(head[0] == link.first() ? Move.reversed(head, 0, head.length) : head),
                            Arrays.stream(tail[0] == link.second() ? tail : Move.reversed(tail, 0, tail.length)))
                    .toArray();
            if (!Tolerance.exceeds(
                            Arrays.stream(merged).mapToDouble(fitness::demand).sum(), capacity)
                    && fitness.route(merged, noneDeployed).broken() == 0) {
                Arrays.stream(merged).forEach(customer -> routeOf[customer] = merged);
            }
        }
        return Arrays.stream(routeOf).skip(1).distinct().toList();
    }

    static double saving(Fitness fitness, int first, int second, double meanDemand) {
        return fitness.distance(first, 0)
                + fitness.distance(0, second)
                - LAMBDA * fitness.distance(first, second)
                + MU * Math.abs(fitness.distance(0, first) - fitness.distance(second, 0))
                + (meanDemand > 0 ? NU * (fitness.demand(first) + fitness.demand(second)) / meanDemand : 0);
    }

    private static List<Link> links(Fitness fitness) {
        double meanDemand = IntStream.rangeClosed(1, fitness.customers())
                .mapToDouble(fitness::demand)
                .average()
                .orElse(0);
        List<Link> links = new ArrayList<>();
        for (int first = 1; first <= fitness.customers(); first++) {
            for (int second = first + 1; second <= fitness.customers(); second++) {
                double onward = saving(fitness, first, second, meanDemand);
                double back = saving(fitness, second, first, meanDemand);
                links.add(onward >= back ? new Link(first, second, onward) : new Link(second, first, back));
            }
        }
        links.sort(Comparator.comparingDouble(Link::saving).reversed());
        return links;
    }

    private static boolean interior(int[] route, int customer) {
        return route[0] != customer && route[route.length - 1] != customer;
    }
}
