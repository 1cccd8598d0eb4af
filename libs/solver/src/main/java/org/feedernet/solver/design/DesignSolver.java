package org.feedernet.solver.design;

import java.util.List;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.feedernet.model.InfeasibleException;
import org.feedernet.model.costing.Tariffs;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.design.Rotation;
import org.feedernet.solver.Algorithm;
import org.feedernet.solver.Budget;
import org.feedernet.solver.SolveOptions;
import org.feedernet.solver.ans.AdaptiveSearch;
import org.feedernet.solver.proof.Proof;
import org.feedernet.solver.search.Customers;
import org.feedernet.solver.search.Outcome;
import org.feedernet.solver.search.RouteCost;
import org.feedernet.solver.search.Search;

/** Finds the cheapest design of a problem, and proves it so where it can. */
public final class DesignSolver {
    /** Whole cargo is searched faster, and its best design is a good start for splitting or declining some. */
    private static final double WHOLE_CARGO_SHARE = 0.25;

    private final DesignTables tables;
    private final SolveOptions options;
    private final Incumbent incumbent;
    private final Obstacles obstacles;
    private final ChangeCosts changes;
    private final Translation translation;

    /** For tariffs whose hubs are settled. */
    DesignSolver(DesignProblem problem, Tariffs tariffs, SolveOptions options) {
        this.options = options;
        tables = new DesignTables(problem, tariffs);
        incumbent = new Incumbent(tables);
        obstacles = new Obstacles(tables);
        changes = new ChangeCosts(tables);
        translation = new Translation(tables, changes);
    }

    /**
     * The best design found within the limits, or by the time the solve is cancelled. It has passed the evaluator.
     *
     * @param start a design to begin from, or none. It need not fit the problem; if it does, the result is no dearer,
     *     except with the thesis's search, which ignores it
     * @throws InfeasibleException naming the terminals that cannot be served, and why
     */
    public static Design solve(DesignProblem problem, List<Rotation> start, SolveOptions options) {
        Budget budget = Budget.of(options);
        Tariffs tariffs = new Tariffs(problem.feederCase());
        return tariffs.hubs().open() && options.algorithm() != Algorithm.ANS
                ? new HubChoice(problem, tariffs, options).run(start, budget)
                : new DesignSolver(problem, tariffs, options).run(start, budget, true);
    }

    /** The search alone, without a proof, and without causes where it finds nothing. */
    Optional<Design> sketch(List<Rotation> start, Budget budget) {
        if (tables.asideSails && (incumbent.offer(start) || obstacles.certain().isEmpty())) {
            search(translation.customers(), start, options, options::threads, budget);
        }
        return incumbent.best();
    }

    /** @param boundWanted false where the caller will drop the bound */
    Design run(List<Rotation> start, Budget budget, boolean boundWanted) {
        if (tables.tariffs.pricesOverflow() && options.algorithm() != Algorithm.ANS) {
            return forExpectedCost(start, budget);
        }
        if (!start.isEmpty()) {
            incumbent.offer(start);
        }
        List<String> causes = incumbent.best().isPresent() ? List.of() : obstacles.certain();
        if (!causes.isEmpty()) {
            throw new InfeasibleException(causes);
        }
        return options.algorithm() == Algorithm.ANS
                ? byThesisSearch(budget)
                : byProofAndSearch(start, budget, boundWanted);
    }

    /** Cargo can always be left as overflow, so only the locked services and the shuttles can leave no design. */
    private Design forExpectedCost(List<Rotation> start, Budget budget) {
        if (!start.isEmpty()) {
            incumbent.offer(start);
        }
        List<Rotation> searched = search(start, options::threads, budget);
        incumbent.offer(tables.locked);
        return incumbent
                .best()
                .map(design -> design.solved(null, false, budget.elapsedSeconds(), List.of()))
                .orElseThrow(() -> new InfeasibleException(obstacles.of(tables.asideSails ? searched : tables.locked)));
    }

    /** The baseline takes no start, so that it is measured as the thesis ran it. */
    private Design byThesisSearch(Budget budget) {
        List<Rotation> rotations = AdaptiveSearch.design(tables.problem, budget.limit(options));
        return tables.evaluator.evaluate(rotations).design().solved(null, false, budget.elapsedSeconds(), List.of());
    }

    private Design byProofAndSearch(List<Rotation> start, Budget budget, boolean boundWanted) {
        ProofRun proving = new ProofRun(tables, options, budget, boundWanted);
        try {
            List<Rotation> searched = proving.optimal() ? List.of() : search(start, proving, budget);
            Proof proof = proving.await();
            Optional.ofNullable(proof.rotations()).ifPresent(incumbent::offer);
            return incumbent
                    .result(proof, budget.elapsedSeconds())
                    .orElseThrow(() -> new InfeasibleException(obstacles.of(searched)));
        } finally {
            proving.abandon();
        }
    }

    /** Returns the search's best, which may break limits. */
    private List<Rotation> search(List<Rotation> start, ProofRun proving, Budget budget) {
        proving.ended().map(Proof::rotations).ifPresent(incumbent::offer);
        return search(start, () -> options.threads() - (proving.running() ? 1 : 0), budget.until(proving::optimal));
    }

    private List<Rotation> search(List<Rotation> start, IntSupplier threads, Budget budget) {
        Customers customers = translation.customers();
        SolveOptions rest = options;
        if (customers.division() != null && obstacles.wholeCargoFits()) {
            Long iterations = options.iterations();
            long first = iterations == null ? 0 : Math.round(WHOLE_CARGO_SHARE * iterations);
            rest = iterations == null ? options : options.withLimits(options.timeLimit(), iterations - first);
            SolveOptions limits = iterations == null ? options : options.withLimits(options.timeLimit(), first);
            search(customers.undivided(), start, limits, threads, budget.share(WHOLE_CARGO_SHARE));
        }
        return search(customers, start, rest, threads, budget);
    }

    private List<Rotation> search(
            Customers customers, List<Rotation> start, SolveOptions limits, IntSupplier threads, Budget budget) {
        List<Rotation> from = incumbent.best().map(Design::rotations).orElse(start);
        Supplier<RouteCost> rules = () -> tables.tariffs.pricesOverflow()
                ? new ExpectedCost(tables, changes, customers)
                : new ServiceCost(tables, changes, customers);
        Outcome outcome = new Search(customers, rules, limits, threads)
                .run(translation.tours(from, customers.division() != null), budget);
        List<Rotation> rotations = translation.rotations(outcome.tours());
        incumbent.offerSearched(rotations);
        return rotations;
    }
}
