package org.feedernet.cli;

import java.time.Duration;
import java.util.Objects;
import org.feedernet.model.InvalidInputException;
import org.feedernet.solver.Algorithm;
import org.feedernet.solver.SolveOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that solves. */
@Deprecated
public final class SolverOptions {
    private static final double MAX_SECONDS = 7 * 24 * 3600;

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "Time for each solve (default: 10).")
    private @Nullable Double timeLimitSeconds;

    @Option(
            names = "--iterations",
            paramLabel = "N",
            description = "Stop after N iterations; without --time-limit, the same seed then gives the same result.")
    private @Nullable Long iterations;

    @Mixin
    private ThreadsOption threads = new ThreadsOption();

    @Option(names = "--seed", paramLabel = "N", description = "Seed of the search (default: 1).")
    private @Nullable Long seed;

    @Option(names = "--algorithm", paramLabel = "NAME", description = "default, or ans for the search of Polat (2013).")
    private Algorithm algorithm = Algorithm.DEFAULT;

    /** The given options laid over defaults, which come from the case where there is one. */
    public SolveOptions over(SolveOptions defaults) {
        require(
                timeLimitSeconds == null || (timeLimitSeconds > 0 && timeLimitSeconds <= MAX_SECONDS),
                "--time-limit must be above 0 seconds and at most a week");
        require(iterations == null || iterations > 0, "--iterations must be at least 1");
        SolveOptions options = defaults.withAlgorithm(algorithm)
                .withSeed(Objects.requireNonNullElse(seed, defaults.seed()))
                .withThreads(threads.orElse(defaults.threads()));
        if (timeLimitSeconds != null) {
            return options.withLimits(Duration.ofNanos(Math.round(timeLimitSeconds * 1e9)), iterations);
        }
        return iterations == null ? options : options.withLimits(null, iterations);
    }

    private static void require(boolean holds, String message) {
        if (!holds) {
            throw new InvalidInputException(message);
        }
    }
}
