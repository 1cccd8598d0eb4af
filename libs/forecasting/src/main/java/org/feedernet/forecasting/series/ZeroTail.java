package org.feedernet.forecasting.series;

import java.util.Optional;
import org.feedernet.model.Internal;

/**
 * A run of zeros at the end of a history that its earlier zeros do not explain. It is more often figures still to come
 * than a closure.
 *
 * @param from the step of its first zero
 * @param to the step of its last
 * @param zeros how many it has; gaps within it do not count
 * @param longestBefore the longest earlier run of zeros that cargo followed
 */
@Internal
public record ZeroTail(int from, int to, int zeros, int longestBefore) {
    /** A run that is likelier than this, given how often the series is empty, is an ordinary one. */
    private static final double ORDINARY_CHANCE = 0.02;

    /** Looks at the steps before {@code end}; NaN is a gap. Empty where the series ends in cargo, or in ordinary zeros. */
    public static Optional<ZeroTail> of(double[] series, int end, int period) {
        int from = -1;
        int to = -1;
        int run = 0;
        int longest = 0;
        int earlierZeros = 0;
        int withCargo = 0;
        for (int step = 0; step < end; step++) {
            if (series[step] > 0) {
                longest = withCargo == 0 ? 0 : Math.max(longest, run);
                earlierZeros += withCargo == 0 ? 0 : run;
                withCargo++;
                run = 0;
            } else if (series[step] == 0) {
                from = run++ == 0 ? step : from;
                to = step;
            }
        }
        if (run == 0) {
            return Optional.empty();
        }
        boolean likely = Math.pow((double) earlierZeros / Math.max(1, earlierZeros + withCargo), run) > ORDINARY_CHANCE;
        boolean asLastYear = run <= longest && period > 1 && to >= period && series[to - period] == 0;
        return likely || asLastYear ? Optional.empty() : Optional.of(new ZeroTail(from, to, run, longest));
    }

    /** Whether it has at least so many zeros, and over twice as many as any run before it. */
    public boolean isClosure(int fewestZeros) {
        return zeros >= fewestZeros && zeros > 2 * longestBefore;
    }
}
