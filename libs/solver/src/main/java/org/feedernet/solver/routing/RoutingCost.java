package org.feedernet.solver.routing;

import org.feedernet.model.Tolerance;
import org.feedernet.model.routing.FeederRoutingProblem;
import org.feedernet.model.routing.PickupDeliveryProblem;
import org.feedernet.model.routing.RoutingProblem;
import org.feedernet.solver.search.Insertion;
import org.feedernet.solver.search.Penalties;
import org.feedernet.solver.search.Quote;
import org.feedernet.solver.search.Route;
import org.feedernet.solver.search.RouteCost;

/**
 * Both routing problems in one form: a route costs its travel, and some stretch of its time is limited. For feeder ships
 * that stretch ends on arrival at the last port, service time is a cost, and a soft deadline is paid for, not kept.
 */
final class RoutingCost extends RouteCost {
    private static final int SERVICE = 0;

    private final double[][] distance;
    private final double[] serviceTime;
    private final double capacity;
    private final boolean feeder;
    private final double pace;
    private final double timeLimit;
    private final boolean hard;
    private final double latenessPenalty;

    RoutingCost(RoutingProblem problem) {
        super(penalties(problem));
        distance = problem.distance();
        serviceTime = problem.serviceTime();
        capacity = problem.capacity();
        pace = pace(problem);
        if (problem instanceof FeederRoutingProblem ships) {
            feeder = true;
            timeLimit = ships.deadlineHours();
            hard = ships.hard();
            latenessPenalty = ships.latenessPenalty();
        } else {
            feeder = false;
            timeLimit = ((PickupDeliveryProblem) problem).durationLimit();
            hard = true;
            latenessPenalty = 0;
        }
    }

    @Override
    public int sumCount() {
        return 1;
    }

    @Override
    public void summarise(Route route) {
        double service = 0;
        for (int i = 1; i <= route.size(); i++) {
            service += serviceTime[route.stop(i)];
        }
        route.sums()[SERVICE] = service;
    }

    @Override
    public void price(Route route, int[] deployed) {
        double service = route.sums()[SERVICE];
        double late = late(route.distance(), service, route.stop(route.size()));
        Quote quote = route.quote();
        quote.units = 1;
        quote.cost = cost(route.distance(), service, late);
        quote.overload = excess(route.peak(), capacity);
        quote.overtime = hard ? late : 0;
    }

    @Override
    public double insertion(Route route, int[] deployed, Insertion visit, double limit) {
        int last = visit.after == route.size() ? visit.customer : route.stop(route.size());
        return increase(route, visit, visit.detour, last);
    }

    @Override
    public double floor(Route route, int[] deployed, Insertion visit, double limit) {
        if (!feeder) {
            return increase(route, visit, 0, 0);
        }
        // The visit may become the last port and so remove the lateness, which the floor therefore leaves out.
        Quote quote = route.quote();
        return cost(route.distance(), route.sums()[SERVICE] + serviceTime[visit.customer], 0)
                - quote.cost
                + penalties().of(excess(visit.peak, capacity) - quote.overload, -quote.overtime, 0);
    }

    @Override
    public double detourRate() {
        return pace;
    }

    @Override
    public double capacity(int type) {
        return capacity;
    }

    private double increase(Route route, Insertion visit, double detour, int last) {
        double length = route.distance() + detour;
        double service = route.sums()[SERVICE] + serviceTime[visit.customer];
        double late = late(length, service, last);
        Quote quote = route.quote();
        return cost(length, service, late)
                - quote.cost
                + penalties().of(excess(visit.peak, capacity) - quote.overload, hard ? late - quote.overtime : 0, 0);
    }

    private double late(double length, double service, int last) {
        double time = feeder ? (length - distance[last][0]) * pace + service - serviceTime[last] : length + service;
        return excess(time, timeLimit);
    }

    private double cost(double length, double service, double late) {
        return feeder ? length * pace + service + (hard ? 0 : latenessPenalty * late) : length;
    }

    private static double pace(RoutingProblem problem) {
        return problem instanceof FeederRoutingProblem ships ? 1 / ships.speedKnots() : 1;
    }

    /** The first overload penalty makes one average customer's load cost as much as a round trip to that customer. */
    private static Penalties penalties(RoutingProblem problem) {
        double travel = Tolerance.EPSILON;
        double load = Tolerance.EPSILON;
        for (int customer = 1; customer <= problem.customers(); customer++) {
            travel += pace(problem) * (problem.distance()[0][customer] + problem.distance()[customer][0]);
            load += Math.max(problem.delivery()[customer], problem.pickup()[customer]);
        }
        return new Penalties(travel / load, 3, 0, 0);
    }
}
