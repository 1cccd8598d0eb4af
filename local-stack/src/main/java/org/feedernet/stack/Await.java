package org.feedernet.stack;

import java.time.Duration;
import java.util.function.BooleanSupplier;

/** Polling for a state that another process brings about. */
@Deprecated
public final class Await {
    private static final long STEP_MILLIS = 100;

    private Await() {}

    /** Returns whether the condition came to hold in time. */
    public static boolean until(Duration limit, BooleanSupplier condition) {
        long deadline = System.nanoTime() + limit.toNanos();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() > deadline) {
                return false;
            }
            pause(Duration.ofMillis(STEP_MILLIS));
        }
        return true;
    }

    public static void require(Duration limit, String what, BooleanSupplier condition) {
        if (!until(limit, condition)) {
            throw new StackException("waited " + limit.toSeconds() + " s in vain for " + what);
        }
    }

    public static void pause(Duration time) {
        try {
            Thread.sleep(time.toMillis());
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new StackException("interrupted");
        }
    }
}
