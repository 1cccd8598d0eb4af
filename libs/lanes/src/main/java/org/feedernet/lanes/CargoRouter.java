package org.feedernet.lanes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feedernet.model.lanes.CargoPath;
import org.feedernet.model.lanes.Findings;
import org.feedernet.model.lanes.LaneEvaluation;
import org.feedernet.model.lanes.LaneEvaluator;
import org.feedernet.model.lanes.LaneNetwork;
import org.feedernet.model.lanes.LaneProblem;
import org.feedernet.model.lanes.LaneRotation;
import org.feedernet.solver.Budget;
import org.feedernet.solver.SolveOptions;
import org.jspecify.annotations.Nullable;

/** Routes a case's cargo over given services, and chooses what they leave open: ships, and speed under transit limits. */
public final class CargoRouter {
    /** How often each service's ships and speed are drawn anew. */
    private static final int REFITS = 60;

    /** A plan routes a hundred networks, and only compares them. */
    private static final int REFITS_IN_A_PLAN = 24;

    private final LaneTables tables;
    private final Supplier<LinearSolver> linear;

    public CargoRouter(LaneProblem problem) {
        this(new LaneTables(problem), LinearSolver::get);
    }

    CargoRouter(LaneTables tables, Supplier<LinearSolver> linear) {
        this.tables = tables;
        this.linear = linear;
    }

    /** The services with the best paths for the cargo; or, if they break a rule even when empty, just those rules. */
    public LaneEvaluation route(List<LaneRotation> services) {
        LaneEvaluation empty = tables.evaluator.withoutCargo(services);
        if (!empty.feasible()) {
            return empty;
        }
        Budget unlimited = Budget.of(SolveOptions.counted(1));
        List<Loop.Given> given = services.stream()
                .map(service -> Loop.Given.locked(service, Objects.requireNonNullElse(service.minSpeedKnots(), 0.0)))
                .toList();
        Network network = loaded(Snapshot.of(services, given), unlimited);
        return finish(
                network,
                services.stream().<@Nullable String>map(LaneRotation::name).toList(),
                unlimited,
                List.of(),
                unlimited);
    }

    /** Checks and costs given paths, and says why any cargo is left behind. */
    public LaneEvaluation check(LaneNetwork given) {
        LaneEvaluation evaluation = tables.evaluator.evaluate(given);
        if (!evaluation.feasible()) {
            return evaluation;
        }
        LaneNetwork settled = evaluation.design().network();
        List<CargoPath> paths = settled.paths().stream()
                .filter(path -> path.teuPerWeek() > LaneEvaluator.NOISE_TEU)
                .toList();
        Snapshot snapshot = new Snapshot(
                new LaneNetwork(settled.services(), paths),
                Collections.nCopies(settled.services().size(), Loop.Given.NOTHING),
                0,
                0,
                0);
        List<String> notes = List.of("The cargo takes the paths that were given, which may not be the best.");
        return tables.evaluator.evaluate(
                given, new Findings(List.of(), Reasons.of(snapshot.restore(tables, 0)), notes, 0));
    }

    /** The services with the heuristic flow, and with ships and speeds to suit it. */
    Network loaded(Snapshot services, Budget budget) {
        return loaded(services, budget, REFITS, false);
    }

    /**
     * The same for services whose ways and speeds are only a start. Under transit limits, some cargo is in time only if several
     * services hurry, which no single refit finds; so they are also fitted from their top speeds down.
     */
    Network fitted(List<LaneRotation> services, Budget budget) {
        List<Loop.Given> given =
                services.stream().map(service -> Loop.Given.locked(service, 0)).toList();
        Stream<List<LaneRotation>> hurried = tables.timed
                ? Stream.of(services.stream().map(LaneRotation::atTopSpeed).toList())
                : Stream.empty();
        return Stream.concat(Stream.of(services), hurried)
                .map(start -> {
                    Network network = loaded(Snapshot.of(start, given), budget, REFITS_IN_A_PLAN, true);
                    linear.get().route(network, budget, false);
                    return network;
                })
                .max(Comparator.comparingDouble(Network::valueUsd))
                .orElseThrow();
    }

    private Network loaded(Snapshot services, Budget budget, int refits, boolean openWays) {
        Network network = services.restore(tables, 0);
        SplittableRandom random = new SplittableRandom(1);
        Trial trial = new Trial(network, random);
        trial.loadAll();
        int passes = tables.timed || tables.staysVary || openWays ? refits : 1;
        for (int i = 0; i < passes * network.loops.size() && !budget.expired(); i++) {
            trial.refit(network.loops.get(i % network.loops.size()), openWays && random.nextBoolean());
        }
        trial.loadAll();
        return network;
    }

    /**
     * Routes the cargo exactly, and has the evaluator cost the result.
     *
     * @param names one for each service, or null for it to be given one
     * @param whole the budget of the whole solve, for its duration
     */
    LaneEvaluation finish(
            Network network, List<@Nullable String> names, Budget budget, List<String> notesSoFar, Budget whole) {
        FlowProgram.Outcome outcome = linear.get().route(network, budget, true);
        List<String> notes = new ArrayList<>(notesSoFar);
        if (!outcome.optimal()) {
            notes.add(linear.get()
                            .failure()
                            .map(cause -> "OR-Tools' native library could not be loaded (" + cause + ")")
                            .orElse("The exact routing of the cargo did not finish in time")
                    + ", so the cargo is routed by a heuristic. Better paths may exist, and slots have no price.");
        }
        LaneNetwork routed = Snapshot.of(network).network();
        LaneNetwork named = new LaneNetwork(
                IntStream.range(0, names.size())
                        .mapToObj(i -> routed.services().get(i).named(names.get(i)))
                        .toList(),
                routed.paths().stream()
                        .sorted(Comparator.comparingInt(CargoPath::lane)
                                .thenComparingDouble(path -> -path.teuPerWeek()))
                        .toList());
        return tables.evaluator.evaluate(
                named, new Findings(outcome.slotUsd(), Reasons.of(network), notes, whole.elapsedSeconds()));
    }
}
