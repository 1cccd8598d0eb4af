package org.feedernet.solver.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.feedernet.model.InfeasibleException;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.LockedService;
import org.feedernet.model.cases.Terminal;
import org.feedernet.model.costing.Evaluation;
import org.feedernet.model.costing.Tariffs;
import org.feedernet.model.demand.Cargo;
import org.feedernet.model.demand.Demand;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.design.Overflow;
import org.feedernet.model.design.Service;
import org.feedernet.model.settings.DemandRule;
import org.feedernet.solver.Budget;
import org.feedernet.solver.SolveOptions;
import org.feedernet.solver.proof.RandomProblems;
import org.feedernet.solver.search.Customers;
import org.feedernet.solver.search.Outcome;
import org.feedernet.solver.search.Search;
import org.feedernet.solver.season.DesignDemand;
import org.junit.jupiter.api.Test;

class ExpectedCostTest {
    private static final SolveOptions OPTIONS = SolveOptions.counted(1500);

    private static Coast coast() {
        return new Coast()
                .set("overflow_usd_per_teu", "20")
                .ship("Small", 500, 8, null)
                .ship("Large", 1000, 10, null);
    }

    private static Design solveOver(Coast coast, double... importsByWeek) {
        Case feederCase = coast.builder().build();
        List<Demand> weeks = Arrays.stream(importsByWeek)
                .mapToObj(teu -> new Demand(Map.of("A", new Cargo(teu, 0))))
                .toList();
        return DesignSolver.solve(
                DesignProblem.of(feederCase, DesignDemand.of(DemandRule.AVERAGE, weeks), 7)
                        .withSimulatedWeeks(weeks),
                List.of(),
                OPTIONS);
    }

    @Test
    void theSpreadOfTheWeeksDecidesTheShip() {
        // The larger ship costs 3,500 more a week, which is the price of 17.5 TEU.
        Coast coast = coast().set("overflow_usd_per_teu", "200").terminal("A", 50, 500, 0);

        assertThat(solveOver(coast, 480, 520).services())
                .extracting(Service::shipType)
                .containsExactly("Small");
        assertThat(solveOver(coast, 450, 550).services())
                .extracting(Service::shipType)
                .containsExactly("Large");
    }

    @Test
    void aLockedServiceThatIsOverloadedSailsWithOverflow() {
        Design design = Coast.solve(coast().terminal("A", 50, 800, 0)
                .builder()
                .lockedServices(List.of(new LockedService("Small", List.of("A")))));

        assertThat(design.services()).extracting(Service::shipType).containsExactly("Small");
        assertThat(design.overflowTeu()).isCloseTo(300, within(1e-6));
    }

    @Test
    void aTerminalThatNoShipCanEnterGoesAsOverflow() {
        Design design = Coast.solve(coast().terminal("A", 50, 450, 0)
                .terminal(new Terminal("B", "B", 100, null, 5.0, null, 0), 60, 400, 0)
                .builder());

        assertThat(design.overflow())
                .usingRecursiveFieldByFieldElementComparatorIgnoringFields("reason")
                .containsExactly(new Overflow("B", 400, 0, false));
        assertThat(design.overflow().get(0).reason()).contains("draft");
        assertThat(design.services()).extracting(Service::calls).containsExactly(List.of("A"));
    }

    /** With second hubs, locks, passages, owned ships, slow steaming and change costs, each by chance. */
    @Test
    void theSearchCostsADesignAsTheEvaluatorDoes() {
        int compared = 0;
        for (int seed = 0; seed < 60; seed++) {
            DesignProblem problem =
                    priced(seed % 2 == 0 ? RandomProblems.of(seed, 5) : RandomProblems.withShipRules(seed, 5), seed);
            DesignTables tables = new DesignTables(problem, new Tariffs(problem.feederCase()));
            ChangeCosts changes = new ChangeCosts(tables);
            Translation translation = new Translation(tables, changes);
            Customers customers = translation.customers();
            Outcome found = new Search(customers, () -> new ExpectedCost(tables, changes, customers), OPTIONS, () -> 1)
                    .run(List.of(), Budget.of(OPTIONS));
            Evaluation evaluation = tables.evaluator.evaluate(translation.rotations(found.tours()));
            if (tables.asideSails
                    && found.feasible()
                    && tables.tariffs.hubs().second().isEmpty()
                    && customers.division() == null) {
                Design aside = tables.evaluator.evaluate(tables.locked).design();
                double unservedUsd = aside.overflow().stream()
                        .filter(cargo -> !cargo.called())
                        .mapToDouble(cargo -> cargo.teuPerWeek() * 300 * problem.days() / 7)
                        .sum();
                assertThat(evaluation.violations()).as("seed %d", seed).isEmpty();
                assertThat(found.cost() + aside.totalCostUsd() - unservedUsd)
                        .as("seed %d", seed)
                        .isCloseTo(evaluation.design().totalCostUsd(), withinPercentage(1));
                compared++;
            }
        }
        assertThat(compared).isGreaterThan(15);
    }

    @Test
    void aPriceOnOverflowNeverMakesTheBestDesignDearer() {
        for (int seed = 0; seed < 30; seed++) {
            DesignProblem hard = RandomProblems.of(seed, 5).withSimulatedWeeks(List.of());
            DesignProblem soft = priced(hard, seed).withSimulatedWeeks(List.of());
            try {
                double hardUsd = DesignSolver.solve(hard, List.of(), OPTIONS).totalCostUsd();
                assertThat(DesignSolver.solve(soft, List.of(), SolveOptions.counted(6000))
                                .totalCostUsd())
                        .as("seed %d", seed)
                        .isLessThanOrEqualTo(hardUsd + 0.005 * Math.abs(hardUsd));
            } catch (InfeasibleException none) {
                assertThat(none.causes()).isNotEmpty();
            }
        }
    }

    private static DesignProblem priced(DesignProblem problem, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Demand> weeks = Stream.generate(() -> {
                    double factor = random.nextDouble(0.5);
                    return List.of(
                            problem.demand().times(name -> 1 + factor),
                            problem.demand().times(name -> 1 - factor));
                })
                .limit(4)
                .flatMap(List::stream)
                .toList();
        return new DesignProblem(
                problem.feederCase().withSettings(Map.of("overflow_usd_per_teu", "300")),
                problem.demand(),
                problem.days(),
                problem.fleet(),
                problem.networksBefore(),
                weeks);
    }
}
