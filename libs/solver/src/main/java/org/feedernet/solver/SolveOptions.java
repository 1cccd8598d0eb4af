package org.feedernet.solver;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.feedernet.model.cases.Case;
import org.feedernet.model.settings.Settings;
import org.jspecify.annotations.Nullable;

/**
 * The budget of one solve. With an iteration limit and no time limit, the same seed gives the same result.
 *
 * @param cancelled polled often; once it is true, the solve returns the best it has
 */
public record SolveOptions(
        long seed,
        @Nullable Duration timeLimit,
        @Nullable Long iterations,
        int threads,
        Algorithm algorithm,
        BooleanSupplier cancelled) {
    /** The case's own seed and time limit, on all cores. */
    public static SolveOptions of(Case feederCase) {
        return timed(Duration.ofMillis(Math.round(1000 * feederCase.get(Settings.TIME_LIMIT_SECONDS))))
                .withSeed(feederCase.get(Settings.SEED));
    }

    public static SolveOptions timed(Duration timeLimit) {
        return new SolveOptions(
                1, timeLimit, null, Runtime.getRuntime().availableProcessors(), Algorithm.DEFAULT, () -> false);
    }

    public static SolveOptions counted(long iterations) {
        return timed(Duration.ZERO).withLimits(null, iterations);
    }

    public SolveOptions withSeed(long next) {
        return new SolveOptions(next, timeLimit, iterations, threads, algorithm, cancelled);
    }

    public SolveOptions withLimits(@Nullable Duration time, @Nullable Long count) {
        return new SolveOptions(seed, time, count, threads, algorithm, cancelled);
    }

    public SolveOptions withThreads(int next) {
        return new SolveOptions(seed, timeLimit, iterations, next, algorithm, cancelled);
    }

    public SolveOptions withAlgorithm(Algorithm next) {
        return new SolveOptions(seed, timeLimit, iterations, threads, next, cancelled);
    }

    public SolveOptions withCancelled(BooleanSupplier next) {
        return new SolveOptions(seed, timeLimit, iterations, threads, algorithm, next);
    }

    /** For work whose result is of no use when cut short: throws {@link CancellationException} once cancelled. */
    public void stopIfCancelled() {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException("cancelled");
        }
    }
}
