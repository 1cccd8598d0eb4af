package org.feedernet.solver.ans;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import org.feedernet.model.InfeasibleException;
import org.feedernet.model.costing.Evaluation;
import org.feedernet.model.costing.Evaluator;
import org.feedernet.model.costing.Violation;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.routing.RoutingCheck;
import org.feedernet.model.routing.RoutingProblem;
import org.feedernet.model.routing.RoutingSolution;
import org.feedernet.solver.Budget;
import org.feedernet.solver.SolveOptions;
import org.feedernet.solver.proof.ServiceQuotes;

/** The main loop, after the thesis's figure 6.1. It runs on one thread; an iteration is one pass through the shakes. */
@Deprecated
public final class AdaptiveSearch {
    // It stops after this many iterations for each customer without a new best.
    private static final int ROUTING_PATIENCE = 500;
    private static final int DESIGN_PATIENCE = 100;
    /** A shake that goes beyond the violation acceptance limits is drawn again, this often at most. */
    private static final int SHAKE_DRAWS = 5;
    /** The thesis's n-max, to which it gives no value. */
    private static final int SAMPLED_ROUNDS = 2;

    private final Fitness fitness;
    private final SplittableRandom random;
    private final Budget budget;
    private final long maxIterations;

    private AdaptiveSearch(Fitness fitness, SolveOptions options, Budget budget) {
        this.fitness = fitness;
        this.budget = budget;
        random = new SplittableRandom(options.seed());
        maxIterations = Objects.requireNonNullElse(options.iterations(), Long.MAX_VALUE);
    }

    /** Routes that keep every rule. */
    public static RoutingSolution route(RoutingProblem problem, SolveOptions options) {
        Budget budget = Budget.of(options);
        List<List<Integer>> routes = new AdaptiveSearch(new RoutingFitness(problem), options, budget)
                .run(ROUTING_PATIENCE).sailed().stream()
                        .map(route -> Arrays.stream(route.calls()).boxed().toList())
                        .toList();
        RoutingCheck check = RoutingCheck.of(problem, routes);
        if (!check.feasible()) {
            throw new InfeasibleException(check.violations());
        }
        return new RoutingSolution(check.cost(), routes);
    }

    /**
     * A design that keeps every rule, with the locked services. As in the thesis, each service has its fewest ships and each
     * terminal is called once, with all its cargo.
     */
    public static List<Rotation> design(DesignProblem problem, SolveOptions options) {
        Budget budget = Budget.of(options);
        Evaluator evaluator = new Evaluator(problem);
        ServiceQuotes quotes = new ServiceQuotes(problem, evaluator);
        Fitness fitness = new DesignFitness(quotes, evaluator.tariffs().maxVoyageHours());
        List<Rotation> rotations = new ArrayList<>(quotes.locked());
        for (CostedRoute route : new AdaptiveSearch(fitness, options, budget)
                .run(DESIGN_PATIENCE)
                .sailed()) {
            Rotation rotation = quotes.rotation(route.type(), route.vehicles(), route.calls());
            rotations.add(route.broken() == 0 ? rotation : rotation.outline());
        }
        Evaluation evaluation = evaluator.evaluate(rotations);
        if (!evaluation.feasible()) {
            throw new InfeasibleException(
                    evaluation.violations().stream().map(Violation::message).toList());
        }
        return rotations;
    }

    private Routes run(int patience) {
        Routes best = new Routes(fitness, Savings.routes(fitness, budget));
        int customers = fitness.customers();
        Routes current = best;
        Roulette roulette = new Roulette(fitness, current);
        long sinceBest = 0;
        int fruitless = 0;
        for (long iteration = 0;
                iteration < maxIterations && sinceBest < (long) patience * customers && !budget.expired();
                iteration++) {
            fruitless++;
            for (int k = 0; k < Move.IN_ORDER.size(); k++) {
                Routes next = shakeAndDescend(current, Move.IN_ORDER.get(k), roulette);
                if (next.betterThan(current)) {
                    current = next;
                    roulette.follow(current);
                    fruitless = 0;
                    k = budget.expired() ? Move.IN_ORDER.size() : -1;
                }
            }
            sinceBest++;
            if (current.betterThan(best)) {
                best = current;
                sinceBest = 0;
            } else if (fruitless >= customers) {
                roulette.follow(best);
                current = Perturbation.of(fitness, best, roulette, random, budget);
                roulette.follow(current);
                fruitless = 0;
            }
        }
        return best;
    }

    private Routes shakeAndDescend(Routes current, Move shake, Roulette roulette) {
        Routes next = current.copy();
        int first = roulette.any(random);
        int second = roulette.near(first, random);
        boolean shaken = false;
        for (int draw = 0; draw < SHAKE_DRAWS && !shaken; draw++) {
            shaken = tryAtRandom(shake, next, first, second, Routes.Rule.SHAKE);
        }
        if (next.betterThan(current)) {
            return next;
        }
        if (fitness.lengthDecides()) {
            new Descent(fitness, next, Routes.Rule.DESCEND, random, budget).from(first, second, roulette);
            return next;
        }
        // Here a neighbour must be costed in full to be judged, so each neighbourhood is sampled and not searched.
        for (int round = 0; round < SAMPLED_ROUNDS; round++) {
            for (Move move : Move.IN_ORDER) {
                int route = roulette.any(random);
                tryAtRandom(move, next, route, roulette.near(route, random), Routes.Rule.DESCEND);
            }
        }
        return next;
    }

    private boolean tryAtRandom(Move move, Routes routes, int first, int second, Routes.Rule rule) {
        if (move.withinRoute()) {
            return routes.replace(first, move.within(routes.calls(first), random), rule);
        }
        int[][] pair = move.between(routes.calls(first), routes.calls(second), random);
        return routes.replace(first, pair[0], second, pair[1], rule);
    }
}
