package org.feedernet.messaging.jobs;

import java.util.Optional;
import org.feedernet.messaging.runtime.Trace;
import org.feedernet.model.InvalidInputException;

/** When a job that failed is not worth another attempt. */
final class GivingUp {
    /** Other work may have held the memory the first time. */
    private static final int ATTEMPTS_WITHOUT_MEMORY = 2;

    private GivingUp() {}

    /** The reason to give up, for a planner; empty to try again. */
    static Optional<String> after(Throwable failure, int attempt, int maxAttempts) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof InvalidInputException) {
                return Optional.of(String.valueOf(cause.getMessage()).replace("\n", "; ") + ".");
            }
            if (cause instanceof OutOfMemoryError && attempt >= Math.min(ATTEMPTS_WITHOUT_MEMORY, maxAttempts)) {
                return Optional.of("the service ran out of memory. An operator can give it more.");
            }
        }
        return attempt < maxAttempts
                ? Optional.empty()
                : Optional.of("the service failed at it " + attempt + " times. Its log has the cause under "
                        + Trace.id() + ".");
    }
}
