package org.feedernet.messaging.jobs;

import java.time.Duration;

/** A bean that does one kind of background work. It runs on threads of its own, outside any transaction. */
public interface JobHandler {
    String kind();

    /**
     * Does the work and stores its result with {@link Job#finish}. A normal return ends the job too, unless it was
     * {@linkplain Job#cancelled cancelled}; an exception has it run again after {@link #retryDelay}.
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
}
