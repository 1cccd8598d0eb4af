package org.feedernet.forecast.cases;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;

/** Waits for something that another thread or instance will store. */
public final class Polling {
    private static final long PAUSE_MILLIS = 50;

    private Polling() {}

    /** The first result that is present, or empty once the time is up. */
    public static <T> Optional<T> until(Duration limit, Supplier<Optional<T>> attempt) {
        long deadline = System.nanoTime() + limit.toNanos();
        Optional<T> result = attempt.get();
        while (result.isEmpty() && System.nanoTime() - deadline < 0) {
            try {
                Thread.sleep(PAUSE_MILLIS);
            } catch (InterruptedException stopping) {
                Thread.currentThread().interrupt();
                break;
            }
            result = attempt.get();
        }
        return result;
    }
}
