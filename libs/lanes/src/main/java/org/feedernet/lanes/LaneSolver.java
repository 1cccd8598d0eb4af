package org.feedernet.lanes;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.feedernet.model.InfeasibleException;
import org.feedernet.model.cases.Money;
import org.feedernet.model.costing.Violation;
import org.feedernet.model.lanes.LaneDesign;
import org.feedernet.model.lanes.LaneEvaluation;
import org.feedernet.model.lanes.LaneProblem;
import org.feedernet.model.lanes.LaneRotation;
import org.feedernet.model.lanes.Unservable;
import org.feedernet.model.settings.Settings;
import org.feedernet.solver.Algorithm;
import org.feedernet.solver.Budget;
import org.feedernet.solver.SolveOptions;

/** Designs the network of a case with lanes. The result has passed the evaluator; nothing proves it the best. */
public final class LaneSolver {
    private static final double SECONDS_BETWEEN_REPORTS = 5;
    /** The part of the time that is kept back for costing and explaining the result. */
    private static final double LAST_SHARE = 0.015;
    /** The result is routed exactly even after the time limit, if that takes no longer than this. */
    private static final Duration GRACE = Duration.ofSeconds(2);

    private final LaneTables tables;
    private final CargoRouter router;
    private final LinearSolver linear;
    private final SolveOptions options;
    private final Budget budget;
    private final List<String> notes = new ArrayList<>();
    private double reportedSeconds;

    LaneSolver(LaneProblem problem, SolveOptions options, Supplier<LinearSolver> linearSolver) {
        this.options = options;
        // On a busy machine, unpacking the library can take longer than a short solve, so the clock starts after it.
        linear = linearSolver.get();
        budget = Budget.of(options);
        tables = new LaneTables(problem);
        router = new CargoRouter(tables, () -> linear);
    }

    /**
     * @param start services to start from; empty for none
     * @param progress is told of the best network every few seconds
     * @throws InfeasibleException if no network was found that carries all that must be carried
     */
    public static LaneDesign solve(
            LaneProblem problem, List<LaneRotation> start, SolveOptions options, Consumer<String> progress) {
        if (options.algorithm() != Algorithm.DEFAULT) {
            problem.feederCase().withoutLanes("the algorithm " + Settings.label(options.algorithm()));
        }
        new Unservable(problem.feederCase()).refuse();
        return new LaneSolver(problem, options, LinearSolver::get).solve(start, progress);
    }

    LaneDesign solve(List<LaneRotation> start, Consumer<String> progress) {
        Snapshot best = Snapshot.of(router.loaded(first(start), budget.share(0.2)));
        if (tables.lanes.length > 0) {
            Budget time = budget.share(1 - LAST_SHARE);
            best = !start.isEmpty() && tables.evaluator.problem().changesCost()
                    ? new Revision(tables).run(best, options, time)
                    : new Search(tables, best, options, time, linear, found -> report(found, progress))
                            .run(!start.isEmpty());
        }
        notes.add("This is the best network that the search found; it is not proved optimal.");
        Network network = best.restore(tables, 0);
        Budget last =
                budget.remainingSeconds() > GRACE.toSeconds() ? budget : Budget.of(options.withLimits(GRACE, null));
        LaneEvaluation result =
                router.finish(network, Collections.nCopies(network.loops.size(), null), last, notes, budget);
        if (!result.feasible()) {
            throw new InfeasibleException(Stream.concat(
                            result.violations().stream().map(Violation::toString),
                            Stream.of(
                                    "allow more ships, calls or time, or set overflow_usd_per_teu to see the best network that leaves cargo behind"))
                    .toList());
        }
        return result.design();
    }

    /** The locked services, and those of the start that can be sailed beside them. */
    private Snapshot first(List<LaneRotation> start) {
        List<LaneRotation> services = new ArrayList<>(tables.evaluator.problem().locked());
        List<Violation> broken = tables.evaluator.withoutCargo(services).violations();
        if (!broken.isEmpty()) {
            throw new InfeasibleException(broken.stream()
                    .map(violation -> "locked-services, " + violation)
                    .toList());
        }
        List<Loop.Given> given = new ArrayList<>(Collections.nCopies(services.size(), new Loop.Given(true, 0, 0)));
        List<LaneRotation> unmatched = new ArrayList<>(services);
        for (int i = 0; i < start.size(); i++) {
            LaneRotation service = start.get(i);
            if (unmatched.stream()
                    .filter(service::sameAs)
                    .findFirst()
                    .map(unmatched::remove)
                    .orElse(false)) {
                continue;
            }
            services.add(service);
            if (!tables.evaluator.withoutCargo(services).feasible()) {
                services.set(services.size() - 1, service.withShips(null));
            }
            broken = tables.evaluator.withoutCargo(services).violations();
            if (broken.isEmpty()) {
                given.add(Loop.Given.NOTHING);
            } else {
                services.remove(services.size() - 1);
                notes.add("Service " + (i + 1) + " of the start was left out: "
                        + broken.get(0).message() + ".");
            }
        }
        return Snapshot.of(services, given);
    }

    private void report(Snapshot best, Consumer<String> progress) {
        if (budget.elapsedSeconds() < reportedSeconds + SECONDS_BETWEEN_REPORTS) {
            return;
        }
        reportedSeconds = budget.elapsedSeconds();
        LaneDesign design = tables.evaluator.evaluate(best.network()).design();
        Money money = Money.of(tables.evaluator.problem().feederCase());
        Double profit = design.weeklyProfitUsd();
        progress.accept(String.format(
                Locale.ROOT,
                "%.0f s: %d services, %s",
                reportedSeconds,
                design.services().size(),
                best.shortLanes() > 0
                        ? "with cargo left that must be carried"
                        : profit == null
                                ? "cost " + money.whole(design.totalCostUsd())
                                : "profit " + money.whole(profit) + " a week"));
    }
}
