package org.feedernet.solver.ans;

import java.util.SplittableRandom;
import org.feedernet.solver.Budget;

/**
 * Variable neighbourhood descent from the routes that a shake or perturbation has changed. Each step makes the best move of
 * one neighbourhood. A move that neither shortens nor may mend a broken route is passed over without being built.
 */
final class Descent {
    /** How many further routes are drawn in vain before the descent ends. */
    private static final int FRUITLESS_DRAWS = 2;

    private static final double NOISE = 1e-9;
    /** A neighbourhood of fewer calls is searched so quickly that the clock need not be read. */
    private static final int MANY_CALLS = 80;

    private final Routes routes;
    private final SplittableRandom random;
    private final double[][] length;
    private final Routes.Rule rule;
    private final Budget budget;
    private int first;
    private int second;
    /** A move of the neighbourhood in hand is tried only if it adds less length than this. */
    private double toBeat;

    private boolean moved;

    Descent(Fitness fitness, Routes routes, Routes.Rule rule, SplittableRandom random, Budget budget) {
        this.budget = budget;
        this.routes = routes;
        this.rule = rule;
        this.random = random;
        length = fitness.distances();
    }

    /** Begins with the two routes of the shake; then one of them meets others, drawn by the roulette. */
    void from(int shaken, int partner, Roulette roulette) {
        between(shaken, partner);
        for (int draw = 0; draw < FRUITLESS_DRAWS; draw++) {
            int route = random.nextBoolean() && roulette.sails(partner) ? partner : shaken;
            int other = roulette.near(route, random);
            if (other != shaken && other != partner && between(route, other)) {
                draw = -1;
            }
        }
    }

    /** Returns whether the route got better. */
    boolean within(int route) {
        boolean improved = false;
        for (int k = 0; !routes.settled(route) && k < Move.WITHIN_ROUTE.size(); k++) {
            begin(route, -1);
            search(Move.WITHIN_ROUTE.get(k), routes.calls(route));
            improved |= moved;
            k = moved ? -1 : k;
        }
        routes.settle(route);
        return improved;
    }

    private boolean between(int one, int other) {
        boolean improved = within(one) | within(other);
        for (int k = 0;
                k < Move.BETWEEN_ROUTES.size() && inTime(routes.calls(one).length + routes.calls(other).length);
                k++) {
            begin(one, other);
            search(Move.BETWEEN_ROUTES.get(k), routes.calls(one), routes.calls(other));
            if (moved) {
                within(one);
                within(other);
                improved = true;
                k = -1;
            }
        }
        return improved;
    }

    private boolean inTime(int calls) {
        return calls < MANY_CALLS || !budget.expired();
    }

    private void begin(int one, int other) {
        first = one;
        second = other;
        moved = false;
        boolean mending = other >= 0 && (routes.broken(one) || routes.broken(other));
        toBeat = mending ? Double.POSITIVE_INFINITY : -NOISE;
    }

    private void search(Move move, int[] calls) {
        for (int from = 0; from < calls.length - 1 && inTime(calls.length); from++) {
            for (int to = from + 2; to <= calls.length; to++) {
                switch (move) {
                    case THREE_OPT -> {
                        for (int middle = from + 2; middle <= to - 2; middle++) {
                            rotate(calls, from, middle, to);
                        }
                    }
                    case SWAP -> swap(calls, from, to - 1);
                    case INSERTION -> {
                        rotate(calls, from, from + 1, to);
                        rotate(calls, from, to - 1, to);
                    }
                    default -> reverse(calls, from, to);
                }
            }
        }
    }

    private void rotate(int[] calls, int from, int middle, int to) {
        int before = at(calls, from - 1);
        int after = at(calls, to);
        double added = length[before][calls[middle]]
                + length[calls[to - 1]][calls[from]]
                + length[calls[middle - 1]][after]
                - length[before][calls[from]]
                - length[calls[middle - 1]][calls[middle]]
                - length[calls[to - 1]][after];
        if (added < toBeat) {
            note(routes.replace(first, Move.rotated(calls, from, middle, to), rule), added);
        }
    }

    /** Swapping neighbours is an insertion, and left to that move. */
    private void swap(int[] calls, int one, int other) {
        double added = link(calls, one, one + 1, calls, other, other + 1)
                + link(calls, other, other + 1, calls, one, one + 1)
                - link(calls, one, one + 1, calls, one, one + 1)
                - link(calls, other, other + 1, calls, other, other + 1);
        if (other > one + 1 && added < toBeat) {
            note(routes.replace(first, Move.swapped(calls, one, other), rule), added);
        }
    }

    private void reverse(int[] calls, int from, int to) {
        double added = length[at(calls, from - 1)][calls[to - 1]]
                + length[calls[from]][at(calls, to)]
                - link(calls, from, to, calls, from, to);
        for (int i = from + 1; i < to; i++) {
            added += length[calls[i]][calls[i - 1]] - length[calls[i - 1]][calls[i]];
        }
        if (added < toBeat) {
            note(routes.replace(first, Move.reversed(calls, from, to), rule), added);
        }
    }

    private void search(Move move, int[] one, int[] other) {
        switch (move) {
            case EXCHANGE -> {
                int taken = 1 + random.nextInt(Move.LONGEST_EXCHANGE);
                exchange(one, taken, other, taken - random.nextInt(2));
            }
            case CROSS -> cross(one, other);
            case SHIFT -> {
                exchange(one, 1, other, 0);
                exchange(one, 0, other, 1);
            }
            default -> exchange(one, 1, other, 1);
        }
    }

    private void cross(int[] one, int[] other) {
        for (int cut = 0; cut <= one.length; cut++) {
            for (int otherCut = 0; otherCut <= other.length; otherCut++) {
                int end = at(one, cut - 1);
                int otherEnd = at(other, otherCut - 1);
                double added = length[end][at(other, otherCut)]
                        + length[otherEnd][at(one, cut)]
                        - length[end][at(one, cut)]
                        - length[otherEnd][at(other, otherCut)];
                if (added < toBeat) {
                    trade(Move.traded(one, cut, one.length, other, otherCut, other.length), added);
                }
            }
        }
    }

    private void exchange(int[] one, int count, int[] other, int otherCount) {
        for (int from = 0, to = count; to <= one.length; from++, to++) {
            double own = link(one, from, to, one, from, to);
            for (int otherFrom = 0, otherTo = otherCount; otherTo <= other.length; otherFrom++, otherTo++) {
                double added = link(one, from, to, other, otherFrom, otherTo)
                        + link(other, otherFrom, otherTo, one, from, to)
                        - own
                        - link(other, otherFrom, otherTo, other, otherFrom, otherTo);
                if (added < toBeat) {
                    trade(Move.traded(one, from, to, other, otherFrom, otherTo), added);
                }
            }
        }
    }

    private void trade(int[][] pair, double added) {
        note(routes.replace(first, pair[0], second, pair[1], rule), added);
    }

    private void note(boolean admitted, double added) {
        if (admitted) {
            moved = true;
            toBeat = added;
        }
    }

    /** The length of the legs that join a stretch of {@code source} to the calls on either side of a gap. */
    private double link(int[] calls, int from, int to, int[] source, int sourceFrom, int sourceTo) {
        double[] fromBefore = length[at(calls, from - 1)];
        int after = at(calls, to);
        return sourceFrom == sourceTo
                ? fromBefore[after]
                : fromBefore[source[sourceFrom]] + length[source[sourceTo - 1]][after];
    }

    private static int at(int[] calls, int position) {
        return position < 0 || position >= calls.length ? 0 : calls[position];
    }
}
