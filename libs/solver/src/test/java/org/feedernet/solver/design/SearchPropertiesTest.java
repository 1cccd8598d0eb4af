package org.feedernet.solver.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.feedernet.model.InfeasibleException;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.FreightRate;
import org.feedernet.model.cases.LegRule;
import org.feedernet.model.cases.Terminal;
import org.feedernet.model.costing.Evaluation;
import org.feedernet.model.costing.Evaluator;
import org.feedernet.model.costing.Tariffs;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.design.Service;
import org.feedernet.model.fleet.FleetTerms;
import org.feedernet.solver.Budget;
import org.feedernet.solver.SolveOptions;
import org.feedernet.solver.proof.Proof;
import org.feedernet.solver.proof.Prover;
import org.feedernet.solver.proof.RandomProblems;
import org.feedernet.solver.search.Customers;
import org.feedernet.solver.search.Outcome;
import org.feedernet.solver.search.RouteCost;
import org.feedernet.solver.search.Search;
import org.feedernet.solver.search.Tour;
import org.junit.jupiter.api.Test;

/** Seeded random problems in which every feature is in use by chance. */
class SearchPropertiesTest {
    private static final int SEEDS = Integer.getInteger("feedernet.seeds", 60);

    @Test
    void aloneTheSearchReachesTheProvedOptimum() {
        int proved = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            DesignProblem problem = random(seed, 6);
            DesignTables tables = tables(problem);
            Proof proof = Prover.prove(problem, tables.tariffs, SolveOptions.counted(1_000_000));
            if (proof.optimal()) {
                Incumbent incumbent = new Incumbent(tables);
                incumbent.offerSearched(translation(tables)
                        .rotations(search(tables, 4000, ServiceCost::new).tours()));

                assertThat(new Obstacles(tables).certain()).as("seed %d", seed).isEmpty();
                assertThat(incumbent.best().orElseThrow().totalCostUsd())
                        .as("seed %d", seed)
                        .isCloseTo(proof.lowerBoundUsd(), within(0.1));
                proved++;
            }
        }
        assertThat(proved).isGreaterThan(SEEDS / 3);
    }

    @Test
    void theSearchCostsItsSolutionsAsTheEvaluatorDoes() {
        int compared = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            DesignTables tables = tables(flexible(seed));
            Outcome outcome = search(tables, 100, ServiceCost::new);
            boolean setAsideIsSound = new Obstacles(tables).certain().isEmpty()
                    && tables.tariffs.hubs().second().isEmpty()
                    && tables.locked.isEmpty();
            if (outcome.feasible() && setAsideIsSound) {
                Evaluation evaluation =
                        tables.evaluator.evaluate(translation(tables).rotations(outcome.tours()));
                double idleFleetUsd = tables.problem.fleet().stream()
                        .mapToDouble(terms ->
                                tables.evaluator.fleetCosts(terms.shipType()).totalUsd(0))
                        .sum();

                assertThat(evaluation.violations()).as("seed %d", seed).isEmpty();
                assertThat(idleFleetUsd + outcome.cost())
                        .as("seed %d", seed)
                        .isCloseTo(evaluation.design().totalCostUsd(), within(1.0));
                compared++;
            }
        }
        assertThat(compared).isGreaterThan(SEEDS / 3);
    }

    @Test
    void eachRouteCostsWhatItsServiceDoesBesideLocksAndSecondHubs() {
        int compared = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            DesignTables tables = tables(flexible(seed));
            Outcome outcome =
                    tables.locked.isEmpty() && tables.tariffs.hubs().second().isEmpty()
                            ? null
                            : search(tables, 100, ServiceCost::new);
            for (Tour tour : outcome != null && outcome.feasible() ? outcome.tours() : List.<Tour>of()) {
                Rotation rotation = translation(tables).rotation(tour);
                Service service = tables.evaluator
                        .evaluate(List.of(rotation))
                        .design()
                        .services()
                        .get(0);
                // The search charges a route of the second hub with its cargo's moves on and off the shuttle too.
                double shuttleUsdPerTeu = service.hub().equals("Hub")
                        ? 0
                        : Stream.of("Hub", service.hub())
                                .mapToDouble(hub -> tables.tariffs
                                        .call(tables.ships[0].ship, hub)
                                        .usdPerTeu())
                                .sum();
                assertThat(tables.evaluator.check(rotation)).as("seed %d", seed).isEmpty();
                assertThat(tour.cost())
                        .as("seed %d", seed)
                        .isCloseTo(
                                service.voyageCostUsd()
                                        + tables.evaluator.changeUsd(rotation)
                                        + tables.voyages
                                                * (service.importTeu() + service.exportTeu())
                                                * shuttleUsdPerTeu,
                                within(1.0));
                compared++;
            }
        }
        assertThat(compared).isGreaterThan(SEEDS / 3);
    }

    @Test
    void anInsertionIsPricedAtWhatItTurnsOutToCost() {
        AtomicInteger checked = new AtomicInteger();
        for (int seed = 0; seed < SEEDS; seed++) {
            search(
                    tables(flexible(seed)),
                    30,
                    (tables, changes, customers) ->
                            new AuditedCost(new ServiceCost(tables, changes, customers), customers, checked));
        }
        assertThat(checked.get()).isGreaterThan(100 * SEEDS);
    }

    @Test
    void noDesignBreaksALimitAndCargoCarriedPlusDeclinedIsTheDemand() {
        int solved = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            DesignProblem problem = flexible(seed);
            Optional<Design> found = solve(problem, 600);
            if (found.isPresent()) {
                Design design = found.get();
                double carriedTeu = design.services().stream()
                        .filter(service -> !service.shuttle())
                        .mapToDouble(
                                service -> (service.importTeu() + service.exportTeu()) * 7 / service.frequencyDays())
                        .sum();
                double declinedTeu = design.declined().stream()
                        .mapToDouble(cargo -> cargo.importTeuPerWeek() + cargo.exportTeuPerWeek())
                        .sum();

                assertThat(new Evaluator(problem).evaluate(design.rotations()).violations())
                        .as("seed %d", seed)
                        .isEmpty();
                assertThat(carriedTeu + declinedTeu)
                        .as("seed %d", seed)
                        .isCloseTo(problem.demand().totalTeu(), within(0.01));
                solved++;
            }
        }
        assertThat(solved).isGreaterThan(SEEDS / 2);
    }

    @Test
    void relaxingALimitOrAddingAShipNeverRaisesTheOptimum() {
        int compared = 0;
        for (int seed = 0; seed < SEEDS / 2; seed++) {
            DesignProblem problem = RandomProblems.of(seed, 5);
            Optional<Design> tight = solve(problem, 100_000).filter(Design::optimal);
            for (DesignProblem relaxed : tight.isPresent() ? relaxations(problem) : List.<DesignProblem>of()) {
                assertThat(solve(relaxed, 100_000).orElseThrow().totalCostUsd())
                        .as("seed %d", seed)
                        .isLessThanOrEqualTo(tight.get().totalCostUsd() + 0.1);
                compared++;
            }
        }
        assertThat(compared).isGreaterThan(SEEDS / 2);
    }

    private static List<DesignProblem> relaxations(DesignProblem problem) {
        Case base = problem.feederCase();
        List<Terminal> unlimited = base.terminals().stream()
                .map(row -> new Terminal(
                        row.terminal(),
                        row.port(),
                        row.handlingTeuPerHour(),
                        null,
                        null,
                        null,
                        row.handlingUsdPerTeu()))
                .toList();
        List<FleetTerms> oneMore = problem.fleet().stream()
                .map(terms -> new FleetTerms(
                        terms.shipType(),
                        terms.owned(),
                        terms.minCharteredIn(),
                        terms.maxCharteredIn() == null ? null : terms.maxCharteredIn() + 1,
                        terms.minCharteredOut(),
                        terms.maxCharteredOut()))
                .toList();
        return List.of(
                with(problem, base.withSettings(Map.of("max_voyage_days", "100"))),
                with(problem, base.toBuilder().terminals(unlimited).build()),
                with(
                        problem,
                        base.toBuilder()
                                .legs(base.legs().stream()
                                        .map(leg -> new LegRule(
                                                leg.from(),
                                                leg.to(),
                                                leg.shipType(),
                                                false,
                                                leg.feeUsd(),
                                                leg.waitHours()))
                                        .toList())
                                .build()),
                problem.withFleet(oneMore));
    }

    private static DesignProblem random(int seed, int terminals) {
        return seed % 2 == 0 ? RandomProblems.of(seed, terminals) : RandomProblems.withShipRules(seed, terminals);
    }

    /** Adds what only the search covers: split cargo, further hub calls and freight rates. */
    private static DesignProblem flexible(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        DesignProblem problem = random(seed, 8);
        List<FreightRate> rates = random.nextBoolean()
                ? List.of()
                : problem.demand().weekly().keySet().stream()
                        .filter(terminal -> random.nextInt(4) > 0)
                        .map(terminal ->
                                new FreightRate(terminal, random.nextInt(300), random.nextInt(300), random.nextInt(50)))
                        .toList();
        return with(
                problem,
                problem
                        .feederCase()
                        .withSettings(Map.of(
                                "split_cargo",
                                        List.of("never", "when-needed", "allowed")
                                                .get(random.nextInt(3)),
                                "max_hub_calls", String.valueOf(1 + random.nextInt(3))))
                        .toBuilder()
                        .freightRates(rates)
                        .build());
    }

    private static DesignProblem with(DesignProblem problem, Case feederCase) {
        return new DesignProblem(
                feederCase,
                problem.demand(),
                problem.days(),
                problem.fleet(),
                problem.networksBefore(),
                problem.simulatedWeeks());
    }

    private static Optional<Design> solve(DesignProblem problem, long iterations) {
        try {
            return Optional.of(DesignSolver.solve(
                    problem, List.of(), SolveOptions.counted(iterations).withThreads(1)));
        } catch (InfeasibleException refused) {
            assertThat(refused.causes()).isNotEmpty();
            return Optional.empty();
        }
    }

    private static Translation translation(DesignTables tables) {
        return new Translation(tables, new ChangeCosts(tables));
    }

    private interface Rules {
        RouteCost of(DesignTables tables, ChangeCosts changes, Customers customers);
    }

    private static Outcome search(DesignTables tables, long iterations, Rules rules) {
        SolveOptions options = SolveOptions.counted(iterations).withThreads(1);
        Customers customers = translation(tables).customers();
        return new Search(customers, () -> rules.of(tables, new ChangeCosts(tables), customers), options, () -> 1)
                .run(List.of(), Budget.of(options));
    }

    private static DesignTables tables(DesignProblem problem) {
        return new DesignTables(problem, new Tariffs(problem.feederCase()));
    }
}
