package org.feedernet.solver;

import java.time.Duration;
import java.util.function.BooleanSupplier;

/** The time left to a solve, or to one stage of it. Immutable, so threads can share it. */
public final class Budget {
    private final long startNanos;
    private final double limitSeconds;
    private final BooleanSupplier stopped;

    private Budget(double limitSeconds, BooleanSupplier stopped) {
        this.startNanos = System.nanoTime();
        this.limitSeconds = limitSeconds;
        this.stopped = stopped;
    }

    /** The clock starts now. Interrupting the calling thread cancels the solve too. */
    public static Budget of(SolveOptions options) {
        Duration limit = options.timeLimit();
        if (limit == null && options.iterations() == null) {
            throw new IllegalArgumentException("a solve needs a time limit or an iteration limit");
        }
        Thread caller = Thread.currentThread();
        return new Budget(
                limit == null ? Double.POSITIVE_INFINITY : limit.toNanos() / 1e9,
                () -> options.cancelled().getAsBoolean() || caller.isInterrupted());
    }

    /** Whether there is no time limit: work must then be bounded by counting, so that results repeat. */
    public boolean counted() {
        return Double.isInfinite(limitSeconds);
    }

    public boolean expired() {
        return elapsedSeconds() >= limitSeconds || stopped.getAsBoolean();
    }

    public double elapsedSeconds() {
        return (System.nanoTime() - startNanos) / 1e9;
    }

    /** Infinite without a time limit. */
    public double remainingSeconds() {
        return Math.max(0, limitSeconds - elapsedSeconds());
    }

    /** The part of the time that is spent, from 0 to 1; always 0 without a time limit. */
    public double progress() {
        return limitSeconds == 0 ? 1 : Math.min(1, elapsedSeconds() / limitSeconds);
    }

    /** A stage that starts now and has that part of the remaining time. */
    public Budget share(double fraction) {
        return new Budget(counted() ? limitSeconds : fraction * remainingSeconds(), stopped);
    }

    /** The options with the remaining time, for a solver that keeps its own clock. */
    public SolveOptions limit(SolveOptions options) {
        Duration left = counted() ? null : Duration.ofNanos(Math.round(1e9 * remainingSeconds()));
        return options.withLimits(left, options.iterations()).withCancelled(stopped);
    }

    /** The remaining time, cut short once the condition holds. */
    public Budget until(BooleanSupplier condition) {
        return new Budget(remainingSeconds(), () -> stopped.getAsBoolean() || condition.getAsBoolean());
    }
}
