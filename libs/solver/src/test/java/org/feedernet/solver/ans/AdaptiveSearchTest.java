package org.feedernet.solver.ans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.feedernet.model.InfeasibleException;
import org.feedernet.model.costing.Evaluation;
import org.feedernet.model.costing.Evaluator;
import org.feedernet.model.costing.Tariffs;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.routing.FeederRoutingProblem;
import org.feedernet.model.routing.PickupDeliveryProblem;
import org.feedernet.model.routing.RoutingProblem;
import org.feedernet.model.routing.RoutingSolution;
import org.feedernet.solver.SolveOptions;
import org.feedernet.solver.proof.Prover;
import org.feedernet.solver.proof.RandomProblems;
import org.junit.jupiter.api.Test;

class AdaptiveSearchTest {
    private static final SolveOptions COUNTED = SolveOptions.counted(2_000);
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

    /** The depot and three customers on the corners of a square with sides of 10. */
    private static double[][] square() {
        double diagonal = Math.sqrt(200);
        return new double[][] {
            {0, 10, diagonal, 10}, {10, 0, 10, diagonal}, {diagonal, 10, 0, 10}, {10, diagonal, 10, 0}
        };
    }

    @Test
    void savingFollowsTheThesisFormula() {
        Fitness fitness = new RoutingFitness(new PickupDeliveryProblem(
                new double[][] {{0, 10, 30}, {10, 0, 25}, {30, 25, 0}},
                new double[] {0, 6, 1},
                new double[] {0, 2, 4},
                new double[3],
                10,
                NO_LIMIT));

        // 10 + 30 − 3.5 × 25 + 1.6 × 20 + (6 + 4) / 5
        assertThat(Savings.saving(fitness, 1, 2, 5)).isCloseTo(-13.5, within(1e-9));
    }

    @Test
    void everyMoveKeepsEachCustomerOnce() {
        SplittableRandom random = new SplittableRandom(1);
        for (int draw = 0; draw < 2_000; draw++) {
            int cut = random.nextInt(10);
            int[] first = IntStream.range(0, cut).toArray();
            int[] second = IntStream.range(cut, 9).toArray();
            Move move = Move.IN_ORDER.get(draw % Move.IN_ORDER.size());

            int[][] moved = move.withinRoute()
                    ? new int[][] {move.within(first, random), second}
                    : move.between(first, second, random);

            assertThat(Arrays.stream(moved)
                            .flatMapToInt(Arrays::stream)
                            .sorted()
                            .toArray())
                    .containsExactly(0, 1, 2, 3, 4, 5, 6, 7, 8);
        }
    }

    @Test
    void deliveriesComeFirstWhereOnlyThatDirectionFits() {
        RoutingProblem problem = new PickupDeliveryProblem(
                square(), new double[] {0, 0, 1, 9}, new double[] {0, 9, 1, 0}, new double[4], 10, NO_LIMIT);

        assertThat(AdaptiveSearch.route(problem, COUNTED))
                .isEqualTo(new RoutingSolution(40, List.of(List.of(3, 2, 1))));
    }

    @Test
    void softDeadlineIsPaidForAndHardOneIsKept() {
        Function<Boolean, RoutingProblem> problem = hard ->
                new FeederRoutingProblem(square(), new double[4], new double[4], new double[4], 10, 1, 25, 0.5, hard);

        // One route arrives last after 30 hours, 5 late. Two routes are 10 + 10 + √200 and 20 long.
        assertThat(AdaptiveSearch.route(problem.apply(false), COUNTED).cost()).isCloseTo(42.5, within(1e-9));
        assertThat(AdaptiveSearch.route(problem.apply(true), COUNTED).cost())
                .isCloseTo(40 + Math.sqrt(200), within(1e-9));
    }

    @Test
    void cargoThatFitsNoVehicleIsInfeasible() {
        RoutingProblem problem = new PickupDeliveryProblem(
                square(), new double[] {0, 1, 1, 11}, new double[4], new double[4], 10, NO_LIMIT);

        assertThatThrownBy(() -> AdaptiveSearch.route(problem, COUNTED))
                .isInstanceOf(InfeasibleException.class)
                .hasMessageContaining("capacity");
    }

    @Test
    void sameSeedGivesTheSameDesignAndNoneBeatsTheProof() {
        int found = 0;
        for (int seed = 0; seed < 40; seed++) {
            DesignProblem problem = RandomProblems.of(seed, 6);
            SolveOptions options = SolveOptions.counted(100).withSeed(seed);
            List<Rotation> rotations;
            try {
                rotations = AdaptiveSearch.design(problem, options);
            } catch (InfeasibleException notFound) {
                continue;
            }
            found++;
            Evaluation evaluation = new Evaluator(problem).evaluate(rotations);
            assertThat(evaluation.violations()).isEmpty();
            assertThat(evaluation.design().totalCostUsd() + 0.05)
                    .isGreaterThan(Prover.prove(problem, new Tariffs(problem.feederCase()), options)
                            .lowerBoundUsd());
            assertThat(AdaptiveSearch.design(problem, options)).isEqualTo(rotations);
        }
        assertThat(found).isGreaterThan(15);
    }
}
