package org.feedernet.solver.design;

import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.feedernet.model.InfeasibleException;
import org.feedernet.model.costing.Hubs;
import org.feedernet.model.costing.Tariffs;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.design.Service;
import org.feedernet.solver.Budget;
import org.feedernet.solver.SolveOptions;
import org.feedernet.solver.proof.Prover;
import org.feedernet.solver.search.SolverThreads;

/**
 * Solves a problem whose second hub is left to the solver: first without one, then with a short search for each of many
 * layouts, and last in full for the best of those.
 */
final class HubChoice {
    // Shares of the whole budget. What a stage does not use goes to the last.
    private static final double DIRECT_SHARE = 0.25;
    private static final double SEEDING_SHARE = 0.2;
    private static final double CLIMBING_SHARE = 0.35;

    private static final int SKETCH_STEPS_PER_TERMINAL = 30;
    private static final int COUNTED_BATCH = 2;

    /** The climb ends once this many of the best hubs have no better layout nearby. */
    private static final int HUBS_CLIMBED = 4;

    private final DesignTables tables;
    private final SolveOptions options;
    private final Incumbent incumbent;
    private final Layouts layouts;
    private final long sketchSteps;
    private final Set<Layout> tried = new HashSet<>();
    private final Map<String, Sketch> bestByHub = new LinkedHashMap<>();
    private long stepsLeft;

    /** A layout's design, and the layouts near it that are still to be tried. */
    private record Sketch(Layout layout, Design design, Iterator<Layout> neighbours) {}

    private record Trial(Layout layout, List<Service> start) {}

    HubChoice(DesignProblem problem, Tariffs tariffs, SolveOptions options) {
        this.options = options;
        tables = new DesignTables(problem, tariffs);
        incumbent = new Incumbent(tables);
        layouts = new Layouts(tables, options.seed());
        sketchSteps = (long) SKETCH_STEPS_PER_TERMINAL * Math.max(1, tables.terminalsWithCargo());
        stepsLeft = steps(1);
    }

    Design run(List<Rotation> start, Budget budget) {
        if (!start.isEmpty() && incumbent.offer(start)) {
            incumbent.best().ifPresent(this::keep);
        }
        Hubs oneHub = tables.tariffs.hubs().choose(null, Set.of());
        Budget directTime = budget.share(DIRECT_SHARE);
        InfeasibleException withOneHub = null;
        try {
            solve(oneHub, start.stream().map(service -> service.from(null)).toList(), steps(DIRECT_SHARE), directTime);
        } catch (InfeasibleException infeasible) {
            withOneHub = infeasible;
        }
        boolean cutShort = directTime.expired();
        seed(start, budget.share(SEEDING_SHARE / (1 - DIRECT_SHARE)));
        climb(budget.share(CLIMBING_SHARE / (1 - DIRECT_SHARE - SEEDING_SHARE)));
        finish(cutShort, budget);
        Optional<Design> result =
                incumbent.result(Prover.prove(tables.problem, tables.tariffs, options), budget.elapsedSeconds());
        if (result.isEmpty()) {
            throw Objects.requireNonNull(withOneHub);
        }
        return result.get();
    }

    /** A sketch overstates its layout's cost. So the best layout is solved in full, even if one hub looks cheaper so far. */
    private void finish(boolean directWasCutShort, Budget budget) {
        Optional<Sketch> best = ranked().findFirst();
        if (best.isPresent() && !budget.expired()) {
            boolean shared = directWasCutShort && oneHubLeads();
            solve(
                    hubsOf(best.get().layout()),
                    best.get().design().rotations(),
                    stepsLeft / (shared ? 2 : 1),
                    budget.share(shared ? 0.5 : 1));
        }
        if (directWasCutShort && !budget.expired()) {
            incumbent
                    .best()
                    .map(Design::rotations)
                    .ifPresent(leader ->
                            solve(tables.tariffs.hubs().chosenBy(leader), leader, stepsLeft, budget.share(1)));
        }
    }

    private boolean oneHubLeads() {
        return incumbent.best().flatMap(best -> layouts.of(best.rotations())).isEmpty();
    }

    private void solve(Hubs hubs, List<Rotation> start, long steps, Budget budget) {
        SolveOptions limits = options;
        if (options.iterations() != null) {
            limits = options.withLimits(options.timeLimit(), Math.max(1, steps));
            stepsLeft -= steps;
        }
        incumbent.offer(new DesignSolver(tables.problem, tables.tariffs.with(hubs), limits)
                .run(start, budget, false)
                .rotations());
    }

    /** The start's own layout comes first: where it no longer fits the cargo, it is still the best guess. */
    private void seed(List<Rotation> start, Budget budget) {
        Optional<Design> known = incumbent.best();
        List<Service> services = known.map(Design::services).orElse(List.of());
        Iterator<Layout> seeds = Stream.concat(
                        layouts.of(start).stream(),
                        layouts.seeds(known.map(Design::declined).orElse(List.of())))
                .iterator();
        sketch(() -> next(seeds).map(layout -> new Trial(layout, services)), steps(SEEDING_SHARE), budget);
    }

    private void climb(Budget budget) {
        sketch(
                () -> ranked().limit(HUBS_CLIMBED)
                        .map(from -> next(from.neighbours())
                                .map(layout -> new Trial(layout, from.design().services())))
                        .flatMap(Optional::stream)
                        .findFirst(),
                steps(CLIMBING_SHARE),
                budget);
    }

    /** Sketches trials side by side until they, the steps or the time run out. Counted batches do not depend on the threads. */
    private void sketch(Supplier<Optional<Trial>> trials, long steps, Budget budget) {
        int batchSize = options.iterations() == null ? options.threads() : COUNTED_BATCH;
        for (long left = steps / sketchSteps; left > 0 && !budget.expired(); ) {
            List<Trial> batch = Stream.generate(trials)
                    .limit(Math.min(left, batchSize))
                    .flatMap(Optional::stream)
                    .toList();
            if (batch.isEmpty()) {
                return;
            }
            left -= batch.size();
            stepsLeft -= batch.size() * sketchSteps;
            SolverThreads.all(batch.size(), options.threads() > 1, i -> sketch(batch.get(i), budget))
                    .forEach(design -> design.ifPresent(this::keep));
        }
    }

    private Optional<Design> sketch(Trial trial, Budget budget) {
        Hubs hubs = hubsOf(trial.layout());
        List<Rotation> unaffected = trial.start().stream()
                .filter(service -> !service.shuttle()
                        && service.calls().stream()
                                .allMatch(call -> hubs.isHub(call)
                                        ? call.equals(service.hub())
                                        : hubs.of(call).equals(service.hub())))
                .map(Service::rotation)
                .toList();
        SolveOptions limits =
                options.withLimits(null, sketchSteps).withThreads(1).withCancelled(budget::expired);
        return new DesignSolver(tables.problem, tables.tariffs.with(hubs), limits)
                .sketch(unaffected, Budget.of(limits));
    }

    /** Records a design under the layout that it really uses: terminals whose cargo it declines are left out. */
    private void keep(Design design) {
        layouts.of(design.rotations()).ifPresent(layout -> {
            Sketch best = bestByHub.get(layout.hub());
            if (best == null || Incumbent.cheaper(design, best.design())) {
                bestByHub.put(layout.hub(), new Sketch(layout, design, layouts.around(layout, design.services())));
                incumbent.offer(design.rotations());
            }
        });
    }

    private Optional<Layout> next(Iterator<Layout> source) {
        while (source.hasNext()) {
            Layout layout = source.next();
            if (!layout.terminals().isEmpty() && tried.add(layout)) {
                return Optional.of(layout);
            }
        }
        return Optional.empty();
    }

    private Stream<Sketch> ranked() {
        return bestByHub.values().stream()
                .sorted(Comparator.comparingDouble(sketch -> sketch.design().totalCostUsd()));
    }

    private Hubs hubsOf(Layout layout) {
        return tables.tariffs.hubs().choose(layout.hub(), layout.terminals());
    }

    private long steps(double share) {
        Long iterations = options.iterations();
        return iterations == null ? Long.MAX_VALUE : Math.round(share * iterations);
    }
}
