package org.feedernet.solver.ans;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.feedernet.solver.Budget;

/** The adaptive perturbation mechanism of the thesis's figure 6.4: two moves between routes, then descent within them. */
enum Perturbation {
    DOUBLE_REPLACE(Move.REPLACE, false),
    DOUBLE_CROSS(Move.CROSS, false),
    TRIPLE_SHIFT(Move.SHIFT, true),
    TRIPLE_REPLACE(Move.REPLACE, true),
    TRIPLE_CROSS(Move.CROSS, true);

    /** The thesis tries for ever; some solutions have no acceptable perturbation. */
    private static final int MAX_ATTEMPTS = 200;

    private final Move move;
    private final boolean threeRoutes;

    Perturbation(Move move, boolean threeRoutes) {
        this.move = move;
        this.threeRoutes = threeRoutes;
    }

    /** The roulette follows {@code best}, which is left as it is. */
    static Routes of(Fitness fitness, Routes best, Roulette roulette, SplittableRandom random, Budget budget) {
        for (int attempt = 0; attempt < MAX_ATTEMPTS && !budget.expired(); attempt++) {
            Routes routes = best.copy();
            values()[random.nextInt(values().length)].apply(fitness, routes, roulette, random, budget);
            if (routes.acceptable()) {
                return routes;
            }
        }
        return best;
    }

    private void apply(Fitness fitness, Routes routes, Roulette roulette, SplittableRandom random, Budget budget) {
        int first = roulette.any(random);
        int second = roulette.near(first, random);
        int third = second;
        for (int draw = 0; threeRoutes && third == second && draw < routes.size(); draw++) {
            third = roulette.near(first, random);
        }
        force(routes, second, first, random);
        force(routes, first, third, random);
        IntStream.of(first, second, third)
                .forEach(new Descent(fitness, routes, Routes.Rule.POLISH, random, budget)::within);
    }

    private void force(Routes routes, int from, int to, SplittableRandom random) {
        int[][] pair = move.between(routes.calls(from), routes.calls(to), random);
        routes.replace(from, pair[0], to, pair[1], Routes.Rule.FORCE);
    }
}
