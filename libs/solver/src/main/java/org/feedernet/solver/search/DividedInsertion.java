package org.feedernet.solver.search;

import static org.feedernet.solver.search.SearchParameters.BOLD_CHANCE;
import static org.feedernet.solver.search.SearchParameters.DIVIDED_BLINK_ONE_IN;
import static org.feedernet.solver.search.SearchParameters.FRUGAL_CHANCE;
import static org.feedernet.solver.search.SearchParameters.MOST_VISITS;
import static org.feedernet.solver.search.SearchParameters.NEAR_CUSTOMERS;
import static org.feedernet.solver.search.SearchParameters.OTHER_TYPE_CHANCE;
import static org.feedernet.solver.search.SearchParameters.UNLOAD_CHANCE;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.feedernet.model.Tolerance;

/**
 * Places cargo that may be split or declined. Each position takes as much as fits, and the one whose cargo is worth most
 * above its price wins, until all is placed or nothing more pays.
 */
final class DividedInsertion implements Recreate {
    private static final double NOISE = 1e-9;

    private final Solution solution;
    private final Customers customers;
    private final Customers.Division division;
    private final RouteCost rules;
    private final Proximity proximity;
    private final SplittableRandom random;
    private final WholeInsertion whole;
    private final Insertion visit = new Insertion();
    private final Insertion best = new Insertion();
    private final Route spare;
    private final double[] openDelivery;
    private final double[] openPickup;
    private final int[] visits;
    private final double[] directRate;

    private double wantedDelivery;
    private double wantedPickup;
    private double deliveryWorth;
    private double pickupWorth;
    private double finishWorth;
    private double boldness;
    private boolean frugal;
    private double bestScore;
    private int bestSlot;

    DividedInsertion(Solution solution, Customers.Division division, Proximity proximity, SplittableRandom random) {
        this.solution = solution;
        this.customers = solution.customers;
        this.division = division;
        this.rules = solution.rules;
        this.proximity = proximity;
        this.random = random;
        whole = new WholeInsertion(solution, proximity, random);
        spare = new Route(customers, rules.sumCount());
        int size = customers.distance().length;
        openDelivery = new double[size];
        openPickup = new double[size];
        visits = new int[size];
        directRate = new double[size];
        for (int customer = 1; customer <= customers.count(); customer++) {
            directRate[customer] = customers.optional()[customer] ? 0 : directRate(customer);
        }
    }

    @Override
    public double apply(Unassigned unassigned, int centre) {
        if (random.nextDouble() < UNLOAD_CHANCE) {
            unload(unassigned);
        }
        count();
        int[] neighbours = proximity.neighbours[centre];
        for (int i = 0; i < Math.min(NEAR_CUSTOMERS, neighbours.length); i++) {
            if (openDelivery[neighbours[i]] + openPickup[neighbours[i]] > 0) {
                unassigned.add(neighbours[i]);
            }
        }
        boldness = random.nextDouble() < BOLD_CHANCE ? 1 / (0.05 + 0.95 * random.nextDouble()) : 1;
        unassigned.shuffle(random);
        for (int i = 0; i < unassigned.size(); i++) {
            serve(unassigned.get(i));
        }
        unassigned.clear();
        whole.tryWaypoint();
        for (int i = 0; i < solution.touchedCount; i++) {
            prune(solution.routes[solution.touched[i]]);
        }
        count();
        double declined = 0;
        for (int customer = 1; customer <= customers.count(); customer++) {
            declined +=
                    division.declinable(customer) ? value(customer, openDelivery[customer], openPickup[customer]) : 0;
        }
        return declined;
    }

    /** Empties the visits left on the ruined routes, so that their cargo competes for the room again. */
    private void unload(Unassigned unassigned) {
        for (int k = 0; k < solution.touchedCount; k++) {
            Route route = solution.routes[solution.touched[k]];
            for (int i = 1; i <= route.size; i++) {
                int stop = route.stops[i];
                if (stop != route.depot && divisible(stop)) {
                    route.delivery[i] = 0;
                    route.pickup[i] = 0;
                    unassigned.add(stop);
                }
            }
            route.reserve = Math.max(route.reserve, Math.min(route.peak, rules.capacity(route.quote().type)));
            solution.update(route);
        }
    }

    private void count() {
        System.arraycopy(customers.delivery(), 0, openDelivery, 0, openDelivery.length);
        System.arraycopy(customers.pickup(), 0, openPickup, 0, openPickup.length);
        Arrays.fill(visits, 0);
        for (int slot = 0; slot < solution.slots; slot++) {
            Route route = solution.routes[slot];
            for (int i = 1; i <= route.size; i++) {
                take(route.stops[i], route.delivery[i], route.pickup[i]);
                visits[route.stops[i]]++;
            }
        }
    }

    private void take(int customer, double delivery, double pickup) {
        double deliveryLeft = openDelivery[customer] - delivery;
        double pickupLeft = openPickup[customer] - pickup;
        openDelivery[customer] = deliveryLeft > NOISE * customers.delivery()[customer] ? deliveryLeft : 0;
        openPickup[customer] = pickupLeft > NOISE * customers.pickup()[customer] ? pickupLeft : 0;
    }

    private void serve(int customer) {
        boolean declinable = division.declinable(customer);
        // Cargo that this visit leaves will cost something to place later. That is unknown, so it is guessed at random.
        double guess = declinable && random.nextBoolean() ? 1 : 0.2 + random.nextDouble();
        deliveryWorth = guess * (declinable ? division.deliveryValue()[customer] : directRate[customer]);
        pickupWorth = guess * (declinable ? division.pickupValue()[customer] : directRate[customer]);
        double cargo = openDelivery[customer] + openPickup[customer];
        finishWorth = declinable ? 0 : 0.5 * random.nextDouble() * directRate[customer] * cargo;
        frugal = random.nextDouble() < FRUGAL_CHANCE;
        double handling = rules.handlingRate(customer);
        for (int placed = 0; placed < MOST_VISITS && divisible(customer); placed++) {
            wantedDelivery = division.deliveryValue()[customer] > handling ? openDelivery[customer] : 0;
            wantedPickup = division.pickupValue()[customer] > handling ? openPickup[customer] : 0;
            if (wantedDelivery + wantedPickup == 0 || !placeBest(customer)) {
                break;
            }
        }
        if (!declinable && openDelivery[customer] + openPickup[customer] > 0) {
            whole.place(customer, openDelivery[customer], openPickup[customer], false);
        }
    }

    private boolean placeBest(int customer) {
        visit.customer = customer;
        bestScore = Double.POSITIVE_INFINITY;
        boolean mayCall = visits[customer] == 0 || division.splittable()[customer];
        Route empty = solution.emptyRoute(customers.depotOf()[customer]);
        // The ruined routes come first: they have the room, and a good score prunes the rest.
        for (int i = 0; i < solution.touchedCount; i++) {
            Route route = solution.routes[solution.touched[i]];
            if (route.depot == empty.depot && route.size > 0) {
                scan(route, mayCall, true);
            }
        }
        scan(empty, mayCall, true);
        boolean anyType = random.nextDouble() < OTHER_TYPE_CHANCE;
        for (int slot = 0; slot < solution.slots; slot++) {
            Route route = solution.routes[slot];
            if (route.depot == empty.depot && route.size > 0 && !solution.isTouched(route)) {
                scan(route, mayCall, anyType);
            }
        }
        if (bestScore == Double.POSITIVE_INFINITY) {
            return false;
        }
        solution.insert(solution.routes[bestSlot], best);
        take(customer, best.delivery, best.pickup);
        visits[customer] += best.topUp ? 0 : 1;
        return true;
    }

    /** @param anyType false to keep the route on its vehicle type */
    private void scan(Route route, boolean mayCall, boolean anyType) {
        int customer = visit.customer;
        double[] into = proximity.into[customer];
        double[] from = customers.distance()[customer];
        int last = route.size > 0 && route.depotCalls < customers.maxDepotCalls() ? route.size + 1 : route.size;
        for (int after = 0; after <= last; after++) {
            visit.after = after;
            visit.topUp = route.stops[after] == customer;
            if (visit.topUp) {
                visit.detour = 0;
                offer(route, route.peakBefore[after - 1], route.peakAfter[after], anyType);
            } else if (mayCall && route.stops[after + 1] != customer) {
                visit.detour = into[route.stops[after]] + from[route.stops[after + 1]] - route.leg[after];
                offer(route, route.peakBefore[after], route.peakAfter[after], anyType);
            }
        }
    }

    private void offer(Route route, double loadBefore, double loadAfter, boolean anyType) {
        double leastPrice = visit.topUp ? 0 : rules.detourRate() * visit.detour + rules.visitRate(visit.customer);
        int end = anyType ? rules.types() : route.quote().type + 1;
        for (int type = anyType ? 0 : route.quote().type; type < end; type++) {
            double capacity = rules.capacity(type);
            if (type != route.quote().type && RouteCost.excess(route.peak, capacity) > 0) {
                continue;
            }
            visit.type = type;
            fill(route, loadBefore, loadAfter, capacity - loadBefore, capacity - loadAfter);
            if (rules.trim(route, visit)) {
                fill(route, loadBefore, loadAfter, visit.delivery, visit.pickup);
            }
            if (!worthPricing(leastPrice)) {
                continue;
            }
            double part = rules.partThatFits(route, visit, frugal);
            if (part < 1) {
                fill(route, loadBefore, loadAfter, part * visit.delivery, part * visit.pickup);
                if (!worthPricing(leastPrice)) {
                    continue;
                }
            }
            double limit = limit();
            double price = rules.insertion(route, solution.deployed, visit, limit);
            if (price < limit && (route.size == 0 || random.nextInt(DIVIDED_BLINK_ONE_IN) != 0)) {
                bestScore = price - worth();
                bestSlot = route.slot;
                best.copyFrom(visit);
            }
        }
    }

    private void fill(Route route, double loadBefore, double loadAfter, double deliveryRoom, double pickupRoom) {
        visit.delivery = Route.higher(0, deliveryRoom < wantedDelivery ? deliveryRoom : wantedDelivery);
        visit.pickup = Route.higher(0, pickupRoom < wantedPickup ? pickupRoom : wantedPickup);
        visit.peak = Route.higher(route.peak, Route.higher(loadBefore + visit.delivery, loadAfter + visit.pickup));
    }

    private boolean worthPricing(double leastPrice) {
        double cargo = visit.delivery + visit.pickup;
        return cargo > Tolerance.EPSILON * (wantedDelivery + wantedPickup)
                && leastPrice + cargo * rules.handlingRate(visit.customer) < limit();
    }

    /** The price below which the visit on offer is the best so far, and pays. */
    private double limit() {
        double limit = bestScore + worth();
        return division.declinable(visit.customer)
                ? Math.min(limit, boldness * value(visit.customer, visit.delivery, visit.pickup))
                : limit;
    }

    private double worth() {
        boolean finishes = visit.delivery == wantedDelivery && visit.pickup == wantedPickup;
        return visit.delivery * deliveryWorth + visit.pickup * pickupWorth + (finishes ? finishWorth : 0);
    }

    /** Drops the visits that stayed empty and, after bold insertions, those that did not come to pay. */
    private void prune(Route route) {
        for (int i = route.size; i >= 1; i = Math.min(i - 1, route.size)) {
            int stop = route.stops[i];
            boolean empty = route.delivery[i] + route.pickup[i] == 0;
            if (stop == route.depot || !(empty || (boldness > 1 && division.declinable(stop)))) {
                continue;
            }
            double gain = empty ? 0 : value(stop, route.delivery[i], route.pickup[i]);
            double before = rules.charge(route, solution.deployed);
            spare.copyFrom(route);
            route.strike(i);
            route.tidy();
            solution.update(route);
            if (before - rules.charge(route, solution.deployed) < gain) {
                solution.deployed[route.quote().type] -= route.quote().units;
                route.copyFrom(spare);
                solution.deployed[route.quote().type] += route.quote().units;
            }
        }
    }

    private boolean divisible(int customer) {
        return division.splittable()[customer] || division.declinable(customer);
    }

    private double value(int customer, double delivery, double pickup) {
        return delivery * division.deliveryValue()[customer] + pickup * division.pickupValue()[customer];
    }

    /** What a unit of the customer's cargo costs on a route of its own. */
    private double directRate(int customer) {
        Route empty = solution.emptyRoute(customers.depotOf()[customer]);
        visit.customer = customer;
        visit.detour = proximity.into[customer][empty.depot] + customers.distance()[customer][empty.depot];
        wantedDelivery = customers.delivery()[customer];
        wantedPickup = customers.pickup()[customer];
        double rate = Double.POSITIVE_INFINITY;
        for (int type = 0; type < rules.types(); type++) {
            visit.type = type;
            fill(empty, 0, 0, rules.capacity(type), rules.capacity(type));
            double price = rules.insertion(empty, solution.deployed, visit, Double.POSITIVE_INFINITY);
            rate = Math.min(rate, price / (visit.delivery + visit.pickup));
        }
        return rate;
    }
}
