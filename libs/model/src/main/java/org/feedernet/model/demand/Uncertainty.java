package org.feedernet.model.demand;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How far demand may stray from a forecast, in a form small enough to send: the recipe for sample paths.
 *
 * @param persistence the correlation of a forecast's error in one week with that in the next
 * @param directionCorrelation how closely a terminal's own errors in imports and exports go together
 * @param terminals a terminal that is not listed is certain
 * @param floors booked cargo, below which no path falls
 */
public record Uncertainty(
        long seed,
        double persistence,
        double directionCorrelation,
        List<TerminalSpread> terminals,
        List<WeeklyVolume> floors) {
    /**
     * One terminal's uncertainty. A spread is the standard deviation of the logarithm of a week's level; 0 marks a week
     * that is known, and has no daily noise either.
     *
     * @param marketCorrelation the correlation of its errors with the error that all terminals share
     * @param dailyNoiseFactor multiplies the noise of {@link DailyPattern}
     * @param weeklyNoise as measured on the terminal's actuals; where it is given, it stands in for the daily noise
     */
    public record TerminalSpread(
            String terminal,
            double marketCorrelation,
            double dailyNoiseFactor,
            List<Double> importSpread,
            List<Double> exportSpread,
            @Nullable WeeklyNoise weeklyNoise) {
        /** A terminal whose weeks have the noise of the daily simulation. */
        public TerminalSpread(
                String terminal,
                double marketCorrelation,
                double dailyNoiseFactor,
                List<Double> importSpread,
                List<Double> exportSpread) {
            this(terminal, marketCorrelation, dailyNoiseFactor, importSpread, exportSpread, null);
        }

        boolean isCertain() {
            return Stream.concat(importSpread.stream(), exportSpread.stream()).allMatch(spread -> spread == 0);
        }
    }

    Uncertainty with(List<TerminalSpread> newTerminals, List<WeeklyVolume> newFloors) {
        return new Uncertainty(seed, persistence, directionCorrelation, newTerminals, newFloors);
    }
}
