package org.feedernet.solver.steady;

import java.util.stream.IntStream;

/** Consecutive weeks, counted from the start of the outlook; {@code end} is the first week after them. */
record Weeks(int first, int end) {
    int count() {
        return end - first;
    }

    IntStream stream() {
        return IntStream.range(first, end);
    }
}
