package org.feedernet.messaging.jobs;

import java.time.Duration;

/** A bean that does one kind of background work. It runs on threads of its own, outside any transaction. */
@Deprecated
public interface JobHandler {
    String kind();

    /**
     * Does the work and stores its result with {@link Job#finish}. A normal return ends the job too, unless it was
     * {@linkplain Job#cancelled cancelled}; an exception has it run again after {@link #retryDelay}, until it is
     * {@linkplain #failed given up}.
     */
    void run(Job job) throws Exception;

    /** How many jobs of this kind one instance runs at once. */
    default int threads() {
        return 1;
    }

    /** The wait after a failed attempt, counted from 1. It doubles from a second to about four minutes. */
    default Duration retryDelay(int attempt) {
        return Duration.ofSeconds(1L << Math.min(attempt - 1, 8));
    }

    /** Attempts that fail, or die with their process, before the job is given up. An outage of the database costs none. */
    default int maxAttempts() {
        return 5;
    }

    /** A run that takes longer is cancelled and given up. */
    default Duration timeLimit() {
        return Duration.ofHours(24);
    }

    /**
     * Says where a user will see it that the job was given up. Called in the transaction that ends the job. An
     * {@code InvalidInputException} gives a job up at once, and running out of memory at the second attempt.
     *
     * @param reason for a planner, to follow a colon: "the service ran out of memory."
     */
    default void failed(Job job, String reason) {}

    /** Whether a key of this kind starts with the id of a case, and so goes when that case does. */
    default boolean isKeyedByCase() {
        return true;
    }
}
