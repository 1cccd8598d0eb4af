package org.feedernet.solver.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feedernet.model.InfeasibleException;
import org.feedernet.model.routing.FeederRoutingProblem;
import org.feedernet.model.routing.PickupDeliveryProblem;
import org.feedernet.model.routing.RoutingCheck;
import org.feedernet.model.routing.RoutingProblem;
import org.feedernet.model.routing.RoutingSolution;
import org.feedernet.solver.SolveOptions;
import org.junit.jupiter.api.Test;

class RoutingSolverTest {
    /** The depot and three ports on a line, ten apart. */
    private static final double[][] LINE = {{0, 10, 20, 30}, {10, 0, 10, 20}, {20, 10, 0, 10}, {30, 20, 10, 0}};

    private static final double[] ONES = {0, 1, 1, 1};

    private static RoutingSolution solve(RoutingProblem problem) {
        return RoutingSolver.solve(problem, SolveOptions.counted(2000).withThreads(1));
    }

    @Test
    void aLargePickupWaitsForTheDeliveries() {
        RoutingSolution solution = solve(new PickupDeliveryProblem(
                LINE, new double[] {0, 0, 5, 5}, new double[] {0, 10, 0, 0}, ONES, 10, Double.POSITIVE_INFINITY));

        assertThat(solution.cost()).isEqualTo(60);
        assertThat(solution.routes())
                .singleElement()
                .satisfies(route -> assertThat(route).endsWith(1));
    }

    @Test
    void serviceTimeCountsTowardsTheDurationLimit() {
        assertThat(solve(new PickupDeliveryProblem(LINE, ONES, ONES, ONES, 10, 62))
                        .cost())
                .isEqualTo(60 + 20);
    }

    @Test
    void aSoftDeadlineIsPaidForAndAHardOneKept() {
        // One ship reaches the last port after 3 hours at sea and 2 in port, an hour late.
        assertThat(solve(new FeederRoutingProblem(LINE, ONES, ONES, ONES, 10, 10, 4, 0.5, false))
                        .cost())
                .isCloseTo(6 + 3 + 0.5, within(1e-9));
        assertThat(solve(new FeederRoutingProblem(LINE, ONES, ONES, ONES, 10, 10, 4, 0.5, true))
                        .cost())
                .isCloseTo(6 + 2 + 3, within(1e-9));
    }

    @Test
    void aCustomerOutOfReachIsNamed() {
        assertThatThrownBy(() -> solve(new PickupDeliveryProblem(LINE, ONES, ONES, ONES, 10, 50)))
                .isInstanceOf(InfeasibleException.class)
                .hasMessageContainingAll("customer 3", "61.00, over the limit of 50.00")
                .hasMessageNotContaining("customer 2");
    }

    @Test
    void onOneWayDistancesTheResultIsThatOfTryingEveryRoute() {
        for (int seed = 0; seed < 30; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            double[][] distance = new double[7][];
            Arrays.setAll(
                    distance,
                    from -> IntStream.range(0, 7)
                            .mapToDouble(to -> to == from ? 0 : random.nextInt(1, 50))
                            .toArray());
            double[] delivery = random.doubles(7, 0, 10).toArray();
            double[] pickup = random.doubles(7, 0, 10).toArray();
            double[] service = random.doubles(7, 0, 3).toArray();
            RoutingProblem problem = seed % 3 == 0
                    ? new PickupDeliveryProblem(distance, delivery, pickup, service, 20, 105)
                    : new FeederRoutingProblem(distance, delivery, pickup, service, 20, 10, 6, 0.7, seed % 3 == 1);

            assertThat(solve(problem).cost()).as("seed %d", seed).isCloseTo(leastCost(problem), within(1e-6));
        }
    }

    private static double leastCost(RoutingProblem problem) {
        double[] least = new double[1 << problem.customers()];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        tryOrders(problem, List.of(), 0, least);
        for (int set = 1; set < least.length; set++) {
            for (int part = set; part > 0; part = (part - 1) & set) {
                least[set] = Math.min(least[set], least[part] + least[set ^ part]);
            }
        }
        return least[least.length - 1];
    }

    private static void tryOrders(RoutingProblem problem, List<Integer> route, int set, double[] least) {
        RoutingCheck check = RoutingCheck.ofRoute(problem, route);
        least[set] = check.feasible() ? Math.min(least[set], check.cost()) : least[set];
        for (int next = 1; next <= problem.customers(); next++) {
            if (!route.contains(next)) {
                tryOrders(
                        problem, Stream.concat(route.stream(), Stream.of(next)).toList(), set | 1 << (next - 1), least);
            }
        }
    }
}
