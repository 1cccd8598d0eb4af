package org.feedernet.model.routing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.feedernet.model.Tolerance;

/** The cost of some routes, worked out from scratch, and every rule that they break. */
public record RoutingCheck(double cost, List<String> violations) {
    public static RoutingCheck of(RoutingProblem problem, List<List<Integer>> routes) {
        List<String> violations = new ArrayList<>();
        int[] visits = new int[problem.customers() + 1];
        double cost = 0;
        for (int i = 0; i < routes.size(); i++) {
            List<Integer> route = routes.get(i);
            String name = "route " + (i + 1);
            if (route.stream().anyMatch(node -> node < 1 || node >= visits.length)) {
                violations.add(name + " visits a node that is no customer");
                continue;
            }
            route.forEach(node -> visits[node]++);
            RoutingCheck check = ofRoute(problem, route);
            cost += check.cost();
            check.violations().forEach(violation -> violations.add(name + ": " + violation));
        }
        for (int node = 1; node < visits.length; node++) {
            if (visits[node] != 1) {
                violations.add("customer " + node + " is visited " + visits[node] + " times");
            }
        }
        return new RoutingCheck(cost, List.copyOf(violations));
    }

    /** One route, whatever the others do. */
    public static RoutingCheck ofRoute(RoutingProblem problem, List<Integer> route) {
        List<String> violations = new ArrayList<>();
        double load =
                route.stream().mapToDouble(node -> problem.delivery()[node]).sum();
        double peak = load;
        double outward = 0;
        double service = 0;
        int last = 0;
        for (int node : route) {
            load += problem.pickup()[node] - problem.delivery()[node];
            peak = Math.max(peak, load);
            outward += problem.distance()[last][node];
            service += problem.serviceTime()[node];
            last = node;
        }
        if (last == 0) {
            return new RoutingCheck(0, List.of());
        }
        double distance = outward + problem.distance()[last][0];
        limit(violations, "the load", peak, "capacity", problem.capacity());
        double cost = distance;
        if (problem instanceof PickupDeliveryProblem limited) {
            limit(violations, "the duration", distance + service, "limit", limited.durationLimit());
        } else if (problem instanceof FeederRoutingProblem feeder) {
            double arrival = outward / feeder.speedKnots() + service - feeder.serviceTime()[last];
            cost = distance / feeder.speedKnots() + service;
            if (feeder.hard()) {
                limit(violations, "the last arrival", arrival, "deadline", feeder.deadlineHours());
            } else {
                cost += feeder.latenessPenalty() * Math.max(0, arrival - feeder.deadlineHours());
            }
        }
        return new RoutingCheck(cost, List.copyOf(violations));
    }

    public boolean feasible() {
        return violations.isEmpty();
    }

    private static void limit(List<String> violations, String what, double value, String limitName, double limit) {
        if (Tolerance.exceeds(value, limit)) {
            violations.add(
                    String.format(Locale.ROOT, "%s is %.2f, over the %s of %.2f", what, value, limitName, limit));
        }
    }
}
