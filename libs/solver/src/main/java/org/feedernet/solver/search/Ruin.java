package org.feedernet.solver.search;

import static org.feedernet.solver.search.SearchParameters.CROSS_CHANCE;
import static org.feedernet.solver.search.SearchParameters.FAVOURED_CHANCE;
import static org.feedernet.solver.search.SearchParameters.GAP_END_CHANCE;
import static org.feedernet.solver.search.SearchParameters.LONGEST_STRING;
import static org.feedernet.solver.search.SearchParameters.MEAN_REMOVED;
import static org.feedernet.solver.search.SearchParameters.RESERVE_CHANCE;
import static org.feedernet.solver.search.SearchParameters.REVERSE_CHANCE;
import static org.feedernet.solver.search.SearchParameters.SPLIT_STRING_CHANCE;
import static org.feedernet.solver.search.SearchParameters.WHOLE_ROUTE_CHANCE;

import java.util.List;
import java.util.SplittableRandom;

/**
 * Removes strings of visits from routes that pass near one customer: the ruin of Christiaens and Vanden Berghe's slack
 * induction by string removals (Transportation Science 54(2), 2020). What insertion alone would hardly reach is done
 * here too: turning a route round, crossing two, and bringing back a favoured one.
 */
final class Ruin {
    private final Solution solution;
    private final Customers customers;
    private final Proximity proximity;
    private final Unassigned unassigned;
    private final SplittableRandom random;
    private final Route spare;
    private final int[] cutAfter = new int[2];

    Ruin(Solution solution, Proximity proximity, Unassigned unassigned, SplittableRandom random) {
        this.solution = solution;
        this.customers = solution.customers;
        this.proximity = proximity;
        this.unassigned = unassigned;
        this.random = random;
        spare = new Route(customers, solution.rules.sumCount());
    }

    /** Returns the customer at the centre. */
    int apply() {
        List<int[]> favoured = customers.favoured();
        if (favoured.isEmpty() || random.nextDouble() >= FAVOURED_CHANCE) {
            return removeStrings(1 + random.nextInt(customers.count()));
        }
        int[] stops = favoured.get(random.nextInt(favoured.size()));
        int centre = removeStrings(stops[0]);
        restore(stops);
        return centre;
    }

    private int removeStrings(int centre) {
        int used = 0;
        int visits = 0;
        for (int slot = 0; slot < solution.slots; slot++) {
            visits += solution.routes[slot].size;
            used += solution.routes[slot].size > 0 ? 1 : 0;
        }
        double longest = Math.min(LONGEST_STRING, (double) visits / Math.max(1, used));
        double meanRemoved = Math.min(MEAN_REMOVED, Math.min(4 + longest, 2 + visits / 4.0));
        int strings = Math.min(used, 1 + (int) (random.nextDouble() * (4 * meanRemoved / (1 + longest) - 1)));
        int[] neighbours = proximity.neighbours[centre];
        for (int i = 0; i < neighbours.length && solution.touchedCount < strings; i++) {
            if (customers.division() == null) {
                removeString(solution.lastRouteOf(neighbours[i]), neighbours[i], longest);
                continue;
            }
            int first = random.nextInt(solution.slots);
            for (int k = 0; k < solution.slots && solution.touchedCount < strings; k++) {
                removeString(solution.routes[(first + k) % solution.slots], neighbours[i], longest);
            }
        }
        if (solution.touchedCount > 1 && random.nextDouble() < CROSS_CHANCE) {
            cross(solution.routes[solution.touched[0]], solution.routes[solution.touched[1]]);
        }
        for (int i = 0; i < solution.touchedCount; i++) {
            rearrange(solution.routes[solution.touched[i]]);
        }
        return centre;
    }

    private void removeString(Route route, int customer, double longest) {
        int at = solution.isTouched(route) ? -1 : route.indexOf(customer);
        if (at < 0) {
            return;
        }
        solution.touch(route);
        int length = random.nextDouble() < WHOLE_ROUTE_CHANCE
                ? route.size
                : 1 + (int) (random.nextDouble() * Math.min(route.size, longest));
        int gap = 0;
        if (length > 1 && length < route.size && random.nextDouble() < SPLIT_STRING_CHANCE) {
            do {
                gap++;
            } while (length + gap < route.size && random.nextDouble() > GAP_END_CHANCE);
        }
        int span = length + gap;
        int first = random.nextInt(Math.max(1, at - span + 1), Math.min(at, route.size - span + 1) + 1);
        int gapFirst = gap == 0 ? first : first + 1 + random.nextInt(length - 1);
        for (int i = first; i < first + span; i++) {
            if (i >= gapFirst && i < gapFirst + gap) {
                continue;
            }
            if (route.stops[i] != route.depot) {
                unassigned.add(route.stops[i]);
                route.strike(i);
            } else if (random.nextBoolean()) {
                route.strike(i);
            }
        }
        if (gap > 1 && random.nextDouble() < REVERSE_CHANCE) {
            route.reverse(gapFirst, gapFirst + gap - 1);
        }
        route.tidy();
        if (solution.touchedCount <= cutAfter.length) {
            cutAfter[solution.touchedCount - 1] = Math.min(first - 1, route.size);
        }
    }

    /** Exchanges the tails that follow the two cuts, with the second route in either direction. */
    private void cross(Route first, Route second) {
        if (first.depot != second.depot || first.depotCalls > 1 || second.depotCalls > 1) {
            return;
        }
        if (random.nextBoolean()) {
            second.reverse(1, second.size);
            cutAfter[1] = second.size - cutAfter[1];
        }
        spare.copyFrom(first);
        replaceTail(first, cutAfter[0], second, cutAfter[1]);
        replaceTail(second, cutAfter[1], spare, cutAfter[0]);
    }

    private void replaceTail(Route route, int keep, Route source, int skip) {
        route.size = keep;
        for (int i = skip + 1; i <= source.size; i++) {
            route.append(source.stops[i], source.delivery[i], source.pickup[i]);
        }
        route.tidy();
        solution.locate(route);
    }

    private void rearrange(Route route) {
        if (random.nextDouble() < REVERSE_CHANCE) {
            route.reverse(1, route.size);
        }
        int types = solution.rules.types();
        if (types > 1 && random.nextDouble() < RESERVE_CHANCE) {
            route.reserve = solution.rules.capacity(random.nextInt(types));
        }
        solution.update(route);
    }

    private void restore(int[] stops) {
        int depot = customers.depotOf()[stops[0]];
        for (int stop : stops) {
            for (int slot = 0; stop != depot && slot < solution.slots; slot++) {
                Route route = solution.routes[slot];
                for (int at = route.indexOf(stop); at > 0; at = route.indexOf(stop)) {
                    solution.touch(route);
                    route.strike(at);
                    route.tidy();
                    solution.update(route);
                }
            }
            unassigned.remove(stop);
        }
        Route route = solution.emptyRoute(depot);
        solution.touch(route);
        for (int stop : stops) {
            route.append(stop, customers.delivery()[stop], customers.pickup()[stop]);
        }
        solution.locate(route);
        solution.update(route);
    }
}
