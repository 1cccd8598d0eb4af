package org.feedernet.solver.routing;

import java.util.List;
import java.util.stream.IntStream;
import org.feedernet.solver.SolveOptions;

/** Solves the routing problems. */
public final class RoutingSolver {
    private RoutingSolver() {}

    public static RoutingSolution solve(RoutingProblem problem, SolveOptions options) {
        List<List<Integer>> routes = IntStream.rangeClosed(1, problem.customers()).mapToObj(List::of).toList();
        return new RoutingSolution(RoutingCheck.of(problem, routes).cost(), routes);
    }
}
