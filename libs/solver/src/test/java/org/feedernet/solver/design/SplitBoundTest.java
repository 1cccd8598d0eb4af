package org.feedernet.solver.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.FreightRate;
import org.feedernet.model.costing.Tariffs;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.solver.Budget;
import org.feedernet.solver.SolveOptions;
import org.feedernet.solver.proof.Proof;
import org.feedernet.solver.proof.Prover;
import org.feedernet.solver.proof.RandomProblems;
import org.junit.jupiter.api.Test;

/** The bound for designs that split or decline cargo, or call at the hub again. */
class SplitBoundTest {
    private static final int SEEDS = Integer.getInteger("feedernet.seeds", 40);

    @Test
    void itIsTheCostWhereShipsAreFullAndNeverIdle() {
        // A voyage takes 148 hours at sea and 20 in port, so exactly a week: 14,800 USD of fuel, two calls and a ship.
        Case full = new Coast()
                .ship("Small", 1000, 8, null)
                .terminal("Far", 740, 1000, 0)
                .set("split_cargo", "allowed")
                .builder()
                .build();

        assertThat(prove(DesignProblem.of(full)).lowerBoundUsd()).isBetween(0.99 * 23_800, 23_800.0);
    }

    @Test
    void itIsTheRevenueLostWhereNoCargoPays() {
        Case poor = new Coast()
                .ship("Small", 1000, 8, null)
                .terminal("Far", 740, 300, 100)
                .builder()
                .freightRates(List.of(new FreightRate("Far", 2, 3, 1)))
                .build();

        assertThat(prove(DesignProblem.of(poor)).lowerBoundUsd()).isCloseTo(300 * 3 + 100 * 4, within(0.01));
    }

    @Test
    void itNeverExceedsTheProvedOptimumOfWholeCargo() {
        int compared = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            DesignProblem whole = seed % 3 == 0 ? RandomProblems.withShipRules(seed, 7) : RandomProblems.of(seed, 7);
            Proof optimum = prove(whole);
            Double bound = prove(with(whole, whole.feederCase().withSettings(Map.of("split_cargo", "allowed")), 1))
                    .lowerBoundUsd();
            if (optimum.optimal() && bound != null) {
                assertThat(bound).as("seed %d", seed).isLessThanOrEqualTo(optimum.lowerBoundUsd() + 0.01);
                compared++;
            }
        }
        assertThat(compared).isGreaterThan(SEEDS / 3);
    }

    /** Heavy cargo fills the ships, which brings the bound close enough to the designs for an error to show. */
    @Test
    void itNeverExceedsADesignThatPassesTheEvaluator() {
        int close = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            DesignProblem problem = flexible(seed);
            SolveOptions options = SolveOptions.counted(1500).withThreads(1);
            Optional<Design> found = new DesignSolver(problem, new Tariffs(problem.feederCase()), options)
                    .sketch(List.of(), Budget.of(options));
            Double bound = prove(problem).lowerBoundUsd();
            if (found.isPresent() && bound != null) {
                assertThat(bound)
                        .as("seed %d", seed)
                        .isLessThanOrEqualTo(found.get().totalCostUsd() + 0.01);
                close += bound > 0.85 * found.get().totalCostUsd() ? 1 : 0;
            }
        }
        assertThat(close).isGreaterThan(SEEDS / 8);
    }

    private static DesignProblem flexible(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        DesignProblem problem = seed % 3 == 0 ? RandomProblems.withShipRules(seed, 6) : RandomProblems.of(seed, 6);
        List<FreightRate> rates = problem.demand().weekly().keySet().stream()
                .filter(terminal -> seed % 2 == 0 && random.nextInt(4) > 0)
                .map(terminal ->
                        new FreightRate(terminal, random.nextInt(300), random.nextInt(300), random.nextInt(50)))
                .toList();
        Case flexible = problem
                .feederCase()
                .withSettings(Map.of("split_cargo", "allowed", "max_hub_calls", String.valueOf(1 + random.nextInt(3))))
                .toBuilder()
                .freightRates(rates)
                .build();
        return with(problem, flexible, 1 + random.nextInt(5));
    }

    private static DesignProblem with(DesignProblem problem, Case feederCase, double demandFactor) {
        return new DesignProblem(
                feederCase,
                problem.demand().times(terminal -> demandFactor),
                problem.days(),
                problem.fleet(),
                problem.networksBefore(),
                problem.simulatedWeeks().stream()
                        .map(week -> week.times(terminal -> demandFactor))
                        .toList());
    }

    private static Proof prove(DesignProblem problem) {
        return Prover.prove(problem, new Tariffs(problem.feederCase()), SolveOptions.counted(1));
    }
}
