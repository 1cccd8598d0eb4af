package org.feedernet.solver.schedule;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.feedernet.model.InfeasibleException;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Money;
import org.feedernet.model.costing.Evaluation;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.design.Service;
import org.feedernet.solver.SolveOptions;
import org.feedernet.solver.engine.Engine;
import org.feedernet.solver.engine.NetworkCosting;

/**
 * Hands back what cannot be scheduled, or has become dearer. It first varies those services one at a time, and then lets the
 * engine search again with what their windows cost laid on their legs.
 */
public final class HandBack {
    /** A service whose schedule adds less than this part of its cost is left alone. */
    private static final double DEAR_SHARE = 0.002;

    /** The further searches: a few while something is missed, and else fewer. */
    private static final int ROUNDS_WITH_MISSES = 4;

    private static final int ROUNDS = 2;

    /** Each further search gets this part of the first one's limits, and no more than the longest. */
    private static final int SEARCH_DIVISOR = 10;

    private static final Duration LONGEST_SEARCH = Duration.ofMillis(500);

    /** The most calls of a service for which every other place of each call is tried. */
    private static final int MOST_CALLS_REORDERED = 6;

    private static final Comparator<Scheduler.Trial> BEST_FIRST = Comparator.comparingDouble(
                    (Scheduler.Trial trial) -> Math.ceil(100 * trial.result().missedHours()))
            .thenComparingDouble(trial -> trial.result().design().totalCostUsd());

    private final DesignProblem problem;
    private final Case feederCase;
    private final Engine engine;
    private final Scheduler scheduler;
    private final NetworkCosting costing;
    private final Map<List<Object>, Double> aloneUsd = new HashMap<>();

    HandBack(DesignProblem problem, Engine engine, Scheduler scheduler) {
        this.problem = problem;
        this.engine = engine;
        this.scheduler = scheduler;
        feederCase = problem.feederCase();
        costing = engine.costing(problem, problem.demand());
    }

    /**
     * The design with its schedule, or another that is cheaper once both are scheduled or misses less.
     *
     * @param options those that the design was searched with
     */
    public static Scheduled schedule(DesignProblem problem, Design design, SolveOptions options) {
        Case feederCase = problem.feederCase();
        Scheduler scheduler = new Scheduler(feederCase);
        if (!feederCase.isScheduled()) {
            return scheduler.schedule(design);
        }
        long begun = System.nanoTime();
        Scheduler.Trial first = scheduler.trial(design);
        Scheduler.Trial best = new HandBack(problem, Engine.of(feederCase), scheduler).improve(first, options);
        Scheduled result = scheduler.finish(best);
        Design chosen = result.design();
        List<String> notes = new ArrayList<>(chosen.notes());
        if (!best.equals(first)) {
            double savedUsd = first.result().design().totalCostUsd() - chosen.totalCostUsd();
            notes.add(
                    first.result().misses().isEmpty()
                            ? "the network was changed to suit its windows, which saves "
                                    + Money.of(feederCase).about(savedUsd)
                            : "the network was changed, as the first one found could not be scheduled: "
                                    + first.result().misses().get(0).message());
        }
        return new Scheduled(
                chosen.solved(
                        chosen.lowerBoundUsd(),
                        chosen.optimal(),
                        design.solveSeconds() + (System.nanoTime() - begun) / 1e9,
                        notes),
                result.misses(),
                result.missedHours(),
                result.troubled());
    }

    /**
     * The schedule of services that must stay as they are. Where connections come too late, the cargo is routed again with
     * more time for each change of ship.
     *
     * @param router routes the same services under other settings; empty if it cannot, or may not
     */
    public static Scheduled rerouted(Case feederCase, Design design, Function<Case, Optional<Design>> router) {
        Scheduler scheduler = new Scheduler(feederCase);
        Surcharges surcharges = new Surcharges(feederCase);
        Scheduler.Trial best = scheduler.trial(design);
        for (int round = 0; round < ROUNDS_WITH_MISSES && Surcharges.hasLateConnections(best); round++) {
            surcharges.learn(best);
            Optional<Design> again = router.apply(surcharges.routed());
            if (again.isPresent()) {
                best = Collections.min(List.of(best, scheduler.trial(again.get())), BEST_FIRST);
            }
        }
        return scheduler.finish(best);
    }

    /** The design, unless it misses a window or lacks a berth: then the one that misses least. It has no schedule yet. */
    Design berthed(Design design, SolveOptions options) {
        Scheduler.Trial first = scheduler.trial(design);
        return scheduler.missesOf(first.result().design()).hours() > 0
                ? improve(first, options).designed()
                : design;
    }

    private Scheduler.Trial improve(Scheduler.Trial first, SolveOptions options) {
        Scheduler.Trial best = first;
        if (!isTroubled(best)) {
            return best;
        }
        best = better(best, varied(first.designed(), true));
        Surcharges surcharges = new Surcharges(feederCase);
        surcharges.learn(first);
        for (int round = 0;
                round < (best.result().misses().isEmpty() ? ROUNDS : ROUNDS_WITH_MISSES)
                        && isTroubled(best)
                        && !options.cancelled().getAsBoolean();
                round++) {
            if (!best.equals(first)) {
                surcharges.learn(best);
            }
            Optional<Design> found = searchAgain(surcharges, best.designed(), options.withSeed(options.seed() + round));
            if (found.isPresent()) {
                best = better(best, found.get());
            }
        }
        return best;
    }

    private static boolean isTroubled(Scheduler.Trial trial) {
        Design design = trial.result().design();
        return !trial.result().misses().isEmpty()
                || design.costs().scheduleUsd() > DEAR_SHARE / 2 * design.totalCostUsd();
    }

    /** A schedule of the whole network takes long, so one is made only for a design that might win. */
    private Scheduler.Trial better(Scheduler.Trial best, Design other) {
        Scheduled known = best.result();
        if (other.equals(best.designed())
                || (known.misses().isEmpty()
                        && estimate(other) >= known.design().totalCostUsd())) {
            return best;
        }
        return Collections.min(List.of(best, scheduler.trial(other)), BEST_FIRST);
    }

    private Optional<Design> searchAgain(Surcharges surcharges, Design from, SolveOptions options) {
        Duration limit = options.timeLimit();
        Long steps = options.iterations();
        SolveOptions brief = options.withLimits(
                limit == null ? null : Collections.min(List.of(limit.dividedBy(SEARCH_DIVISOR), LONGEST_SEARCH)),
                steps == null ? null : Long.valueOf(Math.max(1, steps / SEARCH_DIVISOR)));
        Case charged = surcharges.charged();
        try {
            List<Rotation> network = Engine.of(charged)
                    .design(problem.withCase(charged), from.rotations(), brief)
                    .rotations();
            // Cargo is routed as the search routed it, with time in hand for its connections.
            Case routed = surcharges.routed();
            return feasible(
                            (routed.equals(feederCase) ? engine : Engine.of(routed))
                                    .costing(problem.withCase(routed), problem.demand()),
                            network)
                    .map(design -> routed.equals(feederCase) ? varied(design, true) : design);
        } catch (InfeasibleException none) {
            return Optional.empty();
        }
    }

    /**
     * The design with the best variant of each service that misses its windows, each judged with every berth to itself.
     *
     * @param dearToo whether services that their windows only make dearer are varied as well
     */
    Design varied(Design start, boolean dearToo) {
        Design best = start;
        for (int index = 0; index < best.services().size(); index++) {
            Service service = best.services().get(index);
            boolean worthIt = !scheduler.keepsWindows(best, index)
                    || (dearToo && !feederCase.hasLanes() && aloneUsd(best, index) > DEAR_SHARE * service.costUsd());
            if (!worthIt || service.shuttle()) {
                continue;
            }
            List<Rotation> network = best.rotations();
            double bestUsd = dearToo ? estimate(best) : Double.POSITIVE_INFINITY;
            for (Rotation variant : variants(service.rotation())) {
                List<Rotation> changed = new ArrayList<>(network);
                changed.set(index, variant);
                Optional<Design> other = feasible(costing, changed);
                if (other.isPresent() && scheduler.keepsWindows(other.get(), index)) {
                    double usd = dearToo ? estimate(other.get()) : other.get().totalCostUsd();
                    if (usd < bestUsd) {
                        bestUsd = usd;
                        best = other.get();
                    }
                }
            }
        }
        return best;
    }

    private static Optional<Design> feasible(NetworkCosting costing, List<Rotation> network) {
        Evaluation evaluation = costing.evaluate(network);
        return evaluation.feasible()
                ? Optional.of(costing.describe(
                        network,
                        evaluation.design().services().stream()
                                .map(service -> String.valueOf(service.name()))
                                .toList()))
                : Optional.empty();
    }

    /** With one more ship, the other way round, and with one call moved. Routing lanes is slow, so they get only the ship. */
    private List<Rotation> variants(Rotation service) {
        int ships = Optional.ofNullable(service.ships()).orElse(1);
        if (feederCase.hasLanes()) {
            return List.of(service.withShips(ships + 1));
        }
        int calls = service.calls().size();
        List<Integer> asItIs = Stream.iterate(0, call -> call + 1).limit(calls).toList();
        List<List<Integer>> orders = new ArrayList<>(List.of(asItIs, new ArrayList<>(asItIs)));
        Collections.reverse(orders.get(1));
        for (int from = 0; calls <= MOST_CALLS_REORDERED && from < calls; from++) {
            for (int to = 0; to < calls; to++) {
                List<Integer> order = new ArrayList<>(asItIs);
                order.add(to, order.remove(from));
                orders.add(order);
            }
        }
        return orders.stream()
                .distinct()
                .flatMap(order -> Stream.of(ships, ships + 1)
                        .map(count -> new Rotation(
                                service.shipType(),
                                order.stream().map(service.calls()::get).toList(),
                                count,
                                service.shares() == null
                                        ? null
                                        : order.stream().map(service::share).toList(),
                                service.hub())))
                .filter(variant -> !variant.equals(service))
                .toList();
    }

    /** The least that a design can cost once it is scheduled. Each service that misses a window counts for more than any cost. */
    private double estimate(Design design) {
        double usd = design.totalCostUsd();
        for (int index = 0; index < design.services().size(); index++) {
            usd += scheduler.keepsWindows(design, index) ? aloneUsd(design, index) : 100 * Weights.MISSED_HOUR;
        }
        return usd;
    }

    private double aloneUsd(Design design, int index) {
        Service service = design.services().get(index);
        return aloneUsd.computeIfAbsent(
                List.of(service.rotation(), service.timetable()), key -> scheduler.aloneUsd(design, index));
    }
}
