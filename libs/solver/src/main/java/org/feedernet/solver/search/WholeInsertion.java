package org.feedernet.solver.search;

import static org.feedernet.solver.search.SearchParameters.BLINK_ONE_IN;
import static org.feedernet.solver.search.SearchParameters.FEW_ROUTES;
import static org.feedernet.solver.search.SearchParameters.FORCED_WAYPOINT_CHANCE;
import static org.feedernet.solver.search.SearchParameters.FULL_SCAN_ONE_IN;
import static org.feedernet.solver.search.SearchParameters.NEAR_CUSTOMERS;
import static org.feedernet.solver.search.SearchParameters.OPEN_CHANCE;
import static org.feedernet.solver.search.SearchParameters.WAYPOINT_CHANCE;

import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Gives each customer one visit at the cheapest position, now and then overlooking one so that choices vary. */
final class WholeInsertion implements Recreate {
    private final Solution solution;
    private final Customers customers;
    private final RouteCost rules;
    private final Proximity proximity;
    private final SplittableRandom random;
    private final Insertion visit = new Insertion();
    private final double detourRate;
    private final int[] optional;
    private long[] scannedIn = new long[0];
    private long scan;
    private double bestPrice;
    private int bestSlot;
    private int bestAfter;

    WholeInsertion(Solution solution, Proximity proximity, SplittableRandom random) {
        this.solution = solution;
        this.customers = solution.customers;
        this.rules = solution.rules;
        this.proximity = proximity;
        this.random = random;
        optional = IntStream.rangeClosed(1, customers.count())
                .filter(customer -> customers.optional()[customer])
                .toArray();
        detourRate = Math.max(Double.MIN_NORMAL, rules.detourRate());
    }

    @Override
    public double apply(Unassigned unassigned, int centre) {
        // A waypoint is forced in only after a ruin: the first solution, unlike a step, cannot be rolled back.
        int waypoint = solution.touchedCount > 0 ? drawWaypoint(FORCED_WAYPOINT_CHANCE) : 0;
        if (waypoint > 0) {
            place(waypoint, 0, 0, random.nextBoolean());
        }
        unassigned.shuffle(random);
        for (int i = 0; i < unassigned.size(); i++) {
            int customer = unassigned.get(i);
            boolean alone = i == 0 && random.nextDouble() < OPEN_CHANCE;
            place(customer, customers.delivery()[customer], customers.pickup()[customer], alone);
        }
        unassigned.clear();
        tryWaypoint();
        return 0;
    }

    /** Now and then, offers the changed routes a customer without cargo. */
    void tryWaypoint() {
        int customer = drawWaypoint(WAYPOINT_CHANCE);
        if (customer == 0) {
            return;
        }
        begin(customer, 0, 0);
        bestPrice = 0;
        for (int i = 0; i < solution.touchedCount; i++) {
            scan(solution.routes[solution.touched[i]], customers.depotOf()[customer]);
        }
        if (bestPrice < 0) {
            visit.after = bestAfter;
            solution.insert(solution.routes[bestSlot], visit);
        }
    }

    /** With that chance, a customer without cargo that no route visits; else 0. */
    private int drawWaypoint(double chance) {
        if (optional.length == 0 || random.nextDouble() >= chance) {
            return 0;
        }
        int customer = optional[random.nextInt(optional.length)];
        return solution.lastRouteOf(customer).indexOf(customer) < 0 ? customer : 0;
    }

    void place(int customer, double delivery, double pickup, boolean alone) {
        Route empty = solution.emptyRoute(customers.depotOf()[customer]);
        begin(customer, delivery, pickup);
        visit.after = 0;
        visit.detour = proximity.into[customer][empty.depot] + customers.distance()[customer][empty.depot];
        visit.peak = Route.higher(delivery, pickup);
        bestPrice = rules.insertion(empty, solution.deployed, visit, Double.POSITIVE_INFINITY);
        bestSlot = empty.slot;
        bestAfter = 0;
        if (!alone) {
            scanRoutes(customer, empty.depot);
        }
        visit.after = bestAfter;
        if (alone && rules.types() > 1) {
            solution.touch(empty);
            empty.reserve = rules.capacity(random.nextInt(rules.types()));
        }
        solution.insert(solution.routes[bestSlot], visit);
    }

    private void begin(int customer, double delivery, double pickup) {
        visit.customer = customer;
        visit.delivery = delivery;
        visit.pickup = pickup;
        if (scannedIn.length < solution.slots) {
            scannedIn = new long[solution.routes.length];
        }
        scan++;
    }

    /** The ruined routes come first: they are the likeliest, and a good price prunes the rest. */
    private void scanRoutes(int customer, int depot) {
        for (int i = 0; i < solution.touchedCount; i++) {
            scan(solution.routes[solution.touched[i]], depot);
        }
        int[] neighbours = proximity.neighbours[customer];
        int near = Math.min(NEAR_CUSTOMERS, neighbours.length);
        // Every route passes the depot, so a customer near the depot is near every route.
        double[] into = proximity.into[customer];
        if (solution.slots <= FEW_ROUTES
                || into[depot] <= into[neighbours[near - 1]]
                || random.nextInt(FULL_SCAN_ONE_IN) == 0) {
            for (int slot = 0; slot < solution.slots; slot++) {
                scan(solution.routes[slot], depot);
            }
            return;
        }
        for (int i = 1; i < near; i++) {
            scan(solution.lastRouteOf(neighbours[i]), depot);
        }
    }

    private void scan(Route route, int depot) {
        if (route.size == 0 || route.depot != depot || scannedIn[route.slot] == scan) {
            return;
        }
        scannedIn[route.slot] = scan;
        double delivery = visit.delivery;
        double pickup = visit.pickup;
        visit.peak = customers.maxDepotCalls() > 1
                ? route.peak
                : Route.higher(
                        route.peak, Route.higher(route.peakBefore[0] + delivery, route.peakAfter[route.size] + pickup));
        // A visit without cargo pays only as a short cut, which the floor does not foresee.
        double floor = customers.optional()[visit.customer]
                ? Double.NEGATIVE_INFINITY
                : rules.floor(route, solution.deployed, visit, bestPrice);
        if (floor >= bestPrice) {
            return;
        }
        double[] into = proximity.into[visit.customer];
        double[] from = customers.distance()[visit.customer];
        int[] stops = route.stops;
        double[] leg = route.leg;
        int last = route.depotCalls < customers.maxDepotCalls() ? route.size + 1 : route.size;
        double longest = (bestPrice - floor) / detourRate;
        for (int after = 0; after <= last; after++) {
            double detour = into[stops[after]] + from[stops[after + 1]] - leg[after];
            if (detour >= longest) {
                continue;
            }
            visit.after = after;
            visit.detour = detour;
            visit.peak = Route.higher(
                    route.peak, Route.higher(route.peakBefore[after] + delivery, route.peakAfter[after] + pickup));
            double price = rules.insertion(route, solution.deployed, visit, bestPrice);
            if (price < bestPrice && random.nextInt(BLINK_ONE_IN) != 0) {
                bestPrice = price;
                bestSlot = route.slot;
                bestAfter = after;
                longest = (bestPrice - floor) / detourRate;
            }
        }
    }
}
