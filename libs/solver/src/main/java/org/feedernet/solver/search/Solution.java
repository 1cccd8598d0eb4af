package org.feedernet.solver.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The routes that one thread works on. A route is saved before its first change, so a step is undone in those alone. */
final class Solution {
    final Customers customers;
    final RouteCost rules;
    final int[] deployed;
    final double[] excess = new double[Penalties.KINDS];

    /** Empty routes keep their slot until it is used again. */
    Route[] routes = new Route[0];

    int slots;
    int[] touched = new int[0];
    int touchedCount;

    /** As of the last {@link #total}. */
    double cost;

    private final int[] slotOf;
    private Route[] saved = new Route[0];
    private boolean[] isTouched = new boolean[0];

    Solution(Customers customers, RouteCost rules) {
        this.customers = customers;
        this.rules = rules;
        deployed = new int[rules.types()];
        slotOf = new int[customers.distance().length];
        emptyRoute(0);
    }

    void load(List<Tour> tours) {
        for (int slot = 0; slot < slots; slot++) {
            touch(routes[slot]);
            routes[slot].open(0);
            update(routes[slot]);
        }
        // The given vehicles are booked first, so that no route takes those that a later one needs.
        for (Tour tour : tours) {
            Route route = emptyRoute(customers.depotOf()[tour.stops()[0]]);
            touch(route);
            for (int i = 0; i < tour.stops().length; i++) {
                route.append(tour.stops()[i], tour.delivery()[i], tour.pickup()[i]);
            }
            route.tidy();
            route.quote().type = tour.type();
            route.quote().units = tour.units();
            deployed[tour.type()] += tour.units();
        }
        for (int slot = 0; slot < slots; slot++) {
            update(routes[slot]);
            locate(routes[slot]);
        }
        commit();
    }

    /** An empty route at that depot, which stays empty until it is changed. */
    Route emptyRoute(int depot) {
        int slot = 0;
        while (slot < slots && routes[slot].size > 0) {
            slot++;
        }
        if (slot == routes.length) {
            grow();
        }
        Route route = routes[slot];
        if (slot == slots || route.depot != depot) {
            route.open(depot);
            rules.summarise(route);
        }
        slots = Math.max(slots, slot + 1);
        return route;
    }

    /** The route that last took the customer, which may since have lost it. */
    Route lastRouteOf(int customer) {
        return routes[slotOf[customer]];
    }

    boolean isTouched(Route route) {
        return isTouched[route.slot];
    }

    /** To be called before a route is changed. */
    void touch(Route route) {
        if (!isTouched[route.slot]) {
            isTouched[route.slot] = true;
            touched[touchedCount++] = route.slot;
            saved[route.slot].copyFrom(route);
        }
    }

    void insert(Route route, Insertion visit) {
        touch(route);
        route.apply(visit);
        slotOf[visit.customer] = route.slot;
        update(route);
    }

    /** To be called after a route is changed. */
    void update(Route route) {
        if (route.size == 0) {
            route.reserve = 0;
        }
        route.measure();
        rules.summarise(route);
        reprice(route);
    }

    void reprice(Route route) {
        Quote quote = route.quote();
        int type = quote.type;
        int units = quote.units;
        if (route.size == 0) {
            quote.clear();
        } else {
            rules.price(route, deployed);
        }
        deployed[type] -= units;
        deployed[quote.type] += quote.units;
    }

    void locate(Route route) {
        for (int i = 1; i <= route.size; i++) {
            slotOf[route.stops[i]] = route.slot;
        }
    }

    void commit() {
        for (int i = 0; i < touchedCount; i++) {
            isTouched[touched[i]] = false;
        }
        touchedCount = 0;
        while (slots > 1 && routes[slots - 1].size == 0) {
            slots--;
        }
    }

    void rollBack() {
        for (int i = 0; i < touchedCount; i++) {
            Route changed = routes[touched[i]];
            Route before = saved[touched[i]];
            deployed[changed.quote().type] -= changed.quote().units;
            deployed[before.quote().type] += before.quote().units;
            routes[changed.slot] = before;
            saved[changed.slot] = changed;
            locate(before);
        }
        commit();
    }

    /** Adds up {@link #cost} and {@link #excess} afresh, so that rounding never builds up. */
    void total(double declinedCost) {
        double sum = declinedCost;
        Arrays.fill(excess, 0);
        for (int slot = 0; slot < slots; slot++) {
            Quote quote = routes[slot].quote();
            sum += quote.cost;
            excess[Penalties.LOAD] += quote.overload;
            excess[Penalties.TIME] += quote.overtime;
            excess[Penalties.BARRIER] += quote.barriers;
        }
        for (int type = 0; type < deployed.length; type++) {
            sum += rules.fleetCost(type, deployed[type]);
            excess[Penalties.FLEET] += Math.max(0, deployed[type] - rules.available(type));
        }
        cost = sum;
    }

    boolean feasible() {
        return excess[Penalties.LOAD] + excess[Penalties.TIME] + excess[Penalties.BARRIER] + excess[Penalties.FLEET]
                == 0;
    }

    Outcome toOutcome() {
        List<Tour> tours = new ArrayList<>();
        for (int slot = 0; slot < slots; slot++) {
            if (routes[slot].size > 0) {
                tours.add(routes[slot].toTour());
            }
        }
        return new Outcome(tours, cost, feasible());
    }

    private void grow() {
        int had = routes.length;
        int length = 2 * had + 8;
        routes = Arrays.copyOf(routes, length);
        saved = Arrays.copyOf(saved, length);
        touched = Arrays.copyOf(touched, length);
        isTouched = Arrays.copyOf(isTouched, length);
        for (int slot = had; slot < length; slot++) {
            routes[slot] = new Route(customers, rules.sumCount());
            routes[slot].slot = slot;
            saved[slot] = new Route(customers, rules.sumCount());
        }
    }
}
