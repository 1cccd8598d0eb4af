package org.feedernet.solver.season;

import java.util.List;

/** Consecutive weeks, counted from the start of the horizon; {@code end} is the first week after them. */
record Span(int first, int end) {
    int weeks() {
        return end - first;
    }

    boolean contains(Span other) {
        return first <= other.first && other.end <= end;
    }

    <T> List<T> of(List<T> weeks) {
        return weeks.subList(first, end);
    }
}
