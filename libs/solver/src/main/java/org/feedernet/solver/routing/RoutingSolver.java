package org.feedernet.solver.routing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.feedernet.model.InfeasibleException;
import org.feedernet.model.Tolerance;
import org.feedernet.model.routing.RoutingCheck;
import org.feedernet.model.routing.RoutingProblem;
import org.feedernet.model.routing.RoutingSolution;
import org.feedernet.solver.Algorithm;
import org.feedernet.solver.Budget;
import org.feedernet.solver.SolveOptions;
import org.feedernet.solver.ans.AdaptiveSearch;
import org.feedernet.solver.search.Customers;
import org.feedernet.solver.search.Search;

/** Solves the routing problems. */
public final class RoutingSolver {
    private RoutingSolver() {}

    /** @throws InfeasibleException naming the customers that no route can serve */
    public static RoutingSolution solve(RoutingProblem problem, SolveOptions options) {
        Budget budget = Budget.of(options);
        boolean overloaded = IntStream.rangeClosed(1, problem.customers())
                .anyMatch(customer -> Tolerance.exceeds(
                        Math.max(problem.delivery()[customer], problem.pickup()[customer]), problem.capacity()));
        List<List<Integer>> direct =
                IntStream.rangeClosed(1, problem.customers()).mapToObj(List::of).toList();
        if (options.algorithm() == Algorithm.ANS && !overloaded) {
            return AdaptiveSearch.route(problem, options);
        }
        // Without the triangle inequality a customer that is too far by itself may be in reach by way of another.
        List<List<Integer>> routes = overloaded ? direct : search(problem, options, budget);
        for (List<List<Integer>> candidate : List.of(routes, direct)) {
            RoutingCheck check = RoutingCheck.of(problem, candidate);
            if (check.feasible()) {
                return new RoutingSolution(check.cost(), candidate);
            }
        }
        throw new InfeasibleException(direct.stream()
                .flatMap(route -> RoutingCheck.ofRoute(problem, route).violations().stream()
                        .map(fault -> "customer " + route.get(0) + " cannot be served: on a route of its own " + fault))
                .toList());
    }

    private static List<List<Integer>> search(RoutingProblem problem, SolveOptions options, Budget budget) {
        Customers customers = Customers.of(problem.distance(), problem.delivery(), problem.pickup());
        return new Search(customers, () -> new RoutingCost(problem), options, options::threads)
                .run(List.of(), budget).tours().stream()
                        .map(tour -> Arrays.stream(tour.stops()).boxed().toList())
                        .toList();
    }
}
