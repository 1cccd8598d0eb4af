package org.feedernet.messaging.jobs;

import io.quarkus.narayana.jta.QuarkusTransaction;
import java.util.Optional;

/** One leased run of a job. While the lease lasts, no other instance runs the same kind and key. */
@Deprecated
public final class Job {
    private final JobTable table;
    private final JobTable.Lease lease;
    private volatile boolean cancelled;
    private volatile boolean superseded;
    private volatile boolean finished;

    Job(JobTable table, JobTable.Lease lease) {
        this.table = table;
        this.lease = lease;
    }

    public String key() {
        return lease.key();
    }

    /** The payload of the newest request. */
    public String payload() {
        return lease.payload();
    }

    /** Counts from 1, over failures and take-overs since the newest request. */
    public int attempt() {
        return lease.attempt();
    }

    /** Whether the work should stop: the service is stopping, or the job was withdrawn or taken over. Cheap to call. */
    public boolean cancelled() {
        return cancelled;
    }

    /** Whether the job was requested again since this run began, so that another run follows. Cheap to call. */
    public boolean superseded() {
        return superseded;
    }

    /**
     * Stores the result and ends the job in one transaction. Nothing is stored if the job was cancelled.
     *
     * @return whether the result was stored
     */
    public boolean finish(Runnable storeResult) {
        if (!cancelled) {
            // The job's row is locked last, as it is by those who request it; the other order would deadlock.
            try {
                QuarkusTransaction.requiringNew().run(() -> {
                    storeResult.run();
                    if (!table.complete(lease)) {
                        throw new LeaseLost();
                    }
                });
                finished = true;
            } catch (LeaseLost lost) {
                cancelled = true;
            }
        }
        return finished;
    }

    boolean finished() {
        return finished;
    }

    void cancel() {
        cancelled = true;
    }

    void renew() {
        Optional<Long> requests = table.renew(lease);
        if (requests.isEmpty()) {
            cancel();
        } else if (requests.get() > lease.requests()) {
            superseded = true;
        }
    }

    private static final class LeaseLost extends RuntimeException {}
}
