package org.feedernet.solver.ans;

import java.util.List;
import java.util.SplittableRandom;

/** The eight neighbourhoods of the thesis's figure 6.3, in its order. A shake draws one neighbour at random. */
enum Move {
    THREE_OPT,
    SWAP,
    INSERTION,
    TWO_OPT,
    EXCHANGE,
    CROSS,
    SHIFT,
    REPLACE;

    static final List<Move> IN_ORDER = List.of(values());
    static final List<Move> WITHIN_ROUTE =
            IN_ORDER.stream().filter(Move::withinRoute).toList();
    static final List<Move> BETWEEN_ROUTES =
            IN_ORDER.stream().filter(move -> !move.withinRoute()).toList();
    static final int LONGEST_EXCHANGE = 5;

    boolean withinRoute() {
        return compareTo(EXCHANGE) < 0;
    }

    int[] within(int[] calls, SplittableRandom random) {
        if (calls.length < 2) {
            return calls;
        }
        int one = random.nextInt(calls.length);
        int other = (one + 1 + random.nextInt(calls.length - 1)) % calls.length;
        int first = Math.min(one, other);
        int last = Math.max(one, other);
        return switch (this) {
            case THREE_OPT -> rotated(calls, first, random.nextInt(first + 1, last + 1), last + 1);
            case SWAP -> swapped(calls, first, last);
            case INSERTION -> rotated(calls, first, one < other ? first + 1 : last, last + 1);
            case TWO_OPT -> reversed(calls, first, last + 1);
            default -> throw new IllegalStateException(this + " takes two routes");
        };
    }

    int[][] between(int[] first, int[] second, SplittableRandom random) {
        return switch (this) {
            case EXCHANGE -> {
                int taken = 1 + random.nextInt(LONGEST_EXCHANGE);
                yield exchanged(first, taken, second, taken - random.nextInt(2), random);
            }
            case CROSS ->
                traded(
                        first,
                        random.nextInt(first.length + 1),
                        first.length,
                        second,
                        random.nextInt(second.length + 1),
                        second.length);
            case SHIFT -> exchanged(first, 1, second, 0, random);
            case REPLACE -> exchanged(first, 1, second, 1, random);
            default -> throw new IllegalStateException(this + " takes one route");
        };
    }

    static int[] reversed(int[] calls, int from, int to) {
        int[] result = calls.clone();
        for (int i = from; i < to; i++) {
            result[i] = calls[from + to - 1 - i];
        }
        return result;
    }

    static int[] swapped(int[] calls, int first, int second) {
        int[] result = calls.clone();
        result[first] = calls[second];
        result[second] = calls[first];
        return result;
    }

    /** The stretches before and after {@code middle} change places. */
    static int[] rotated(int[] calls, int from, int middle, int to) {
        int[] result = calls.clone();
        System.arraycopy(calls, middle, result, from, to - middle);
        System.arraycopy(calls, from, result, from + to - middle, middle - from);
        return result;
    }

    /** A route shorter than its stretch gives all that it has. */
    private static int[][] exchanged(
            int[] first, int firstCount, int[] second, int secondCount, SplittableRandom random) {
        int firstLength = Math.min(firstCount, first.length);
        int secondLength = Math.min(secondCount, second.length);
        int firstFrom = random.nextInt(first.length - firstLength + 1);
        int secondFrom = random.nextInt(second.length - secondLength + 1);
        return traded(first, firstFrom, firstFrom + firstLength, second, secondFrom, secondFrom + secondLength);
    }

    static int[][] traded(int[] first, int firstFrom, int firstTo, int[] second, int secondFrom, int secondTo) {
        return new int[][] {
            spliced(first, firstFrom, firstTo, second, secondFrom, secondTo),
            spliced(second, secondFrom, secondTo, first, firstFrom, firstTo)
        };
    }

    private static int[] spliced(int[] calls, int from, int to, int[] source, int sourceFrom, int sourceTo) {
        int[] result = new int[calls.length - (to - from) + (sourceTo - sourceFrom)];
        System.arraycopy(calls, 0, result, 0, from);
        System.arraycopy(source, sourceFrom, result, from, sourceTo - sourceFrom);
        System.arraycopy(calls, to, result, from + sourceTo - sourceFrom, calls.length - to);
        return result;
    }
}
