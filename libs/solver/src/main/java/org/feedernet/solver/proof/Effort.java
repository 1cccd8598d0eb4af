package org.feedernet.solver.proof;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.feedernet.solver.SolveOptions;

/** Counts work, and ends it at the limit. A step is roughly one pass through an inner loop. */
final class Effort {
    private static final long STEPS_BETWEEN_LOOKS = 50_000;
    private static final long STEPS_PER_ITERATION = 2_000;
    /** Even a few iterations buy the proof of a small case. */
    private static final long LEAST_STEPS = 300_000_000;

    private final long startNanos = System.nanoTime();
    private final long limitNanos;
    private final long limitSteps;
    private final BooleanSupplier cancelled;
    private long steps;
    private long nextLook;

    /** Unwinds the work in hand. */
    static final class Spent extends RuntimeException {
        private static final long serialVersionUID = 1;

        Spent() {
            super(null, null, false, false);
        }
    }

    Effort(SolveOptions options) {
        Duration time = options.timeLimit();
        Long iterations = options.iterations();
        limitNanos = time == null ? Long.MAX_VALUE : time.toNanos();
        limitSteps = iterations == null
                ? Long.MAX_VALUE
                : Math.max(LEAST_STEPS, (long) ((double) iterations * STEPS_PER_ITERATION));
        cancelled = options.cancelled();
    }

    /** The part of the limit that is spent, in steps or in time, whichever is more. */
    double progress() {
        return Math.max((double) steps / limitSteps, (double) (System.nanoTime() - startNanos) / limitNanos);
    }

    void spend(long more) {
        steps += more;
        if (steps >= nextLook) {
            nextLook = steps + STEPS_BETWEEN_LOOKS;
            if (steps > limitSteps || System.nanoTime() - startNanos > limitNanos || cancelled.getAsBoolean()) {
                throw new Spent();
            }
        }
    }
}
