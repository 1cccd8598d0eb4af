package org.feedernet.solver.ans;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** A solution. In place of the thesis's huge penalty, solutions are ranked by broken routes first and by cost second. */
final class Routes {
    private static final double NOISE = 1e-11;

    private final Fitness fitness;
    private final int[] deployed;
    private CostedRoute[] routes;
    /** The routes that no move within them improves. */
    private final BitSet settled = new BitSet();

    private double routeCost;
    private int broken;

    /** When a move is admitted. */
    enum Rule {
        /** Always, while a perturbation is under way. */
        FORCE,
        /** If it leaves at most one route broken, and that within tolerance. */
        SHAKE,
        /** If it improves the solution, and the routes that it makes are feasible. */
        DESCEND,
        /** If it improves the solution, whatever the route that it makes. */
        POLISH
    }

    Routes(Fitness fitness, List<int[]> calls) {
        this.fitness = fitness;
        deployed = new int[fitness.vehicleTypes()];
        routes = new CostedRoute[calls.size()];
        for (int i = 0; i < routes.length; i++) {
            routes[i] = price(calls.get(i));
            count(routes[i], 1);
        }
        keepOneEmpty();
    }

    private Routes(Routes other) {
        fitness = other.fitness;
        deployed = other.deployed.clone();
        routes = other.routes.clone();
        broken = other.broken;
        settled.or(other.settled);
        // Summed afresh, so that rounding never builds up.
        for (CostedRoute route : routes) {
            routeCost += route.cost();
        }
    }

    Routes copy() {
        return new Routes(this);
    }

    /** Empty routes included. */
    int size() {
        return routes.length;
    }

    int[] calls(int route) {
        return routes[route].calls();
    }

    boolean broken(int route) {
        return routes[route].broken() > 0;
    }

    boolean settled(int route) {
        return settled.get(route);
    }

    void settle(int route) {
        settled.set(route);
    }

    List<CostedRoute> sailed() {
        return Arrays.stream(routes).filter(route -> route.calls().length > 0).toList();
    }

    boolean betterThan(Routes other) {
        return beats(other.broken, other.cost());
    }

    /** Whether it is within the violation acceptance limits. */
    boolean acceptable() {
        return broken <= 1 && Arrays.stream(routes).noneMatch(route -> route.state() == CostedRoute.State.BEYOND);
    }

    boolean replace(int route, int[] calls, Rule rule) {
        return replace(route, calls, -1, CostedRoute.EMPTY.calls(), rule);
    }

    /** Returns whether the rule admitted the change. A second route of -1 is none. */
    boolean replace(int first, int[] firstCalls, int second, int[] secondCalls, Rule rule) {
        double routeCostBefore = routeCost;
        double costBefore = cost();
        int brokenBefore = broken;
        CostedRoute oldFirst = routes[first];
        CostedRoute oldSecond = second < 0 ? CostedRoute.EMPTY : routes[second];
        count(oldFirst, -1);
        count(oldSecond, -1);
        CostedRoute newFirst = price(firstCalls);
        count(newFirst, 1);
        CostedRoute newSecond = price(secondCalls);
        count(newSecond, 1);
        if (rule != Rule.SHAKE && (cost() < costBefore || brokenBefore > 0)) {
            newFirst = reversedIfThatMends(newFirst);
            newSecond = reversedIfThatMends(newSecond);
        }
        boolean admitted = switch (rule) {
            case FORCE -> true;
            case SHAKE ->
                broken <= Math.max(1, brokenBefore)
                        && newFirst.state() != CostedRoute.State.BEYOND
                        && newSecond.state() != CostedRoute.State.BEYOND;
            case DESCEND -> newFirst.broken() + newSecond.broken() == 0 && beats(brokenBefore, costBefore);
            case POLISH -> newFirst.state().compareTo(oldFirst.state()) <= 0 && beats(brokenBefore, costBefore);
        };
        if (!admitted) {
            count(newFirst, -1);
            count(newSecond, -1);
            count(oldFirst, 1);
            count(oldSecond, 1);
            routeCost = routeCostBefore;
            return false;
        }
        routes[first] = newFirst;
        settled.clear(first);
        if (second >= 0) {
            routes[second] = newSecond;
            settled.clear(second);
            keepOneEmpty();
        }
        return true;
    }

    private CostedRoute reversedIfThatMends(CostedRoute route) {
        if (route.broken() == 0) {
            return route;
        }
        count(route, -1);
        CostedRoute reversed = price(Move.reversed(route.calls(), 0, route.calls().length));
        CostedRoute kept = reversed.broken() == 0 ? reversed : route;
        count(kept, 1);
        return kept;
    }

    /** The moves can open a route only if there is an empty one to move into. */
    private void keepOneEmpty() {
        for (CostedRoute route : routes) {
            if (route.calls().length == 0) {
                return;
            }
        }
        routes = Arrays.copyOf(routes, routes.length + 1);
        routes[routes.length - 1] = CostedRoute.EMPTY;
    }

    private CostedRoute price(int[] calls) {
        return calls.length == 0 ? CostedRoute.EMPTY : fitness.route(calls, deployed);
    }

    private void count(CostedRoute route, int sign) {
        routeCost += sign * route.cost();
        broken += sign * route.broken();
        deployed[route.type()] += sign * route.vehicles();
    }

    private double cost() {
        return routeCost + fitness.fleetCost(deployed);
    }

    private boolean beats(int otherBroken, double otherCost) {
        return broken == otherBroken ? cost() < otherCost - NOISE * Math.abs(otherCost) : broken < otherBroken;
    }
}
