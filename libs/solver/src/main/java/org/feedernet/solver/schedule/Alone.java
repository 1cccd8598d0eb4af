package org.feedernet.solver.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * A service's best times from each start if it had every berth to itself. No arrangement gives it better ones.
 *
 * @param missesWindows whether no times keep all its windows
 */
record Alone(List<Timed> byStart, boolean missesWindows) {
    /** The times of one service, and their fuel and penalties. */
    record Timed(double[] times, double score) {}

    static Alone of(Cycle cycle, Work work) {
        boolean misses = cycle.earliest().isEmpty();
        Fitting fitting = new Fitting(new Arrangement(List.of(cycle), List.of(), Map.of(), 0), 0, misses, work);
        boolean anyStart = cycle.calls.stream().allMatch(call -> call.openings().always() && call.keptHour() == null);
        List<Timed> byStart = new ArrayList<>();
        for (double start : fitting.starts()) {
            if (anyStart && !byStart.isEmpty()) {
                Timed first = byStart.get(0);
                byStart.add(new Timed(
                        Arrays.stream(first.times())
                                .map(hour -> hour - first.times()[0] + start)
                                .toArray(),
                        first.score()));
            } else {
                List<Timed> found = new ArrayList<>();
                fitting.search(start, Double.POSITIVE_INFINITY, Weights.STEPS_PER_START, (times, score) -> {
                    found.add(new Timed(times, score));
                    return score - Weights.NOISE;
                });
                found.stream().reduce((worse, better) -> better).ifPresent(byStart::add);
            }
        }
        return new Alone(byStart, misses);
    }

    double leastScore() {
        return byStart.stream().mapToDouble(Timed::score).min().orElseThrow();
    }
}
