package org.feedernet.messaging.jobs;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.arc.All;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.feedernet.messaging.runtime.Loop;
import org.feedernet.messaging.runtime.Sql;
import org.feedernet.messaging.runtime.Trace;
import org.jboss.logging.Logger;

/**
 * Records background work and runs it on the {@link JobHandler} of its kind. Requests with the same kind and key merge
 * into one run; a request during a run leads to one more, behind the other keys that wait. Keys of the form
 * {@code CASE} or {@code CASE/...} take turns by case.
 */
@ApplicationScoped
@Deprecated
public class Jobs {
    private static final Logger LOG = Logger.getLogger(Jobs.class);
    private static final Duration POLL = Duration.ofMillis(500);

    private static final Duration AFTER_OUTAGE = Duration.ofSeconds(1);
    /** Attempts that never report back, beyond those that the handler allows: a crash is seldom the job's own doing. */
    private static final int SPARE_TAKE_OVERS = 5;

    private record Run(JobHandler handler, JobTable.Lease lease, Thread thread, Instant deadline) {}

    private final MeterRegistry meters;
    private final Sql sql;
    private final JobTable table;
    private final Map<String, Loop> workers = new ConcurrentHashMap<>();
    private final Set<String> kindsOfNoCase = ConcurrentHashMap.newKeySet();
    private final Map<Job, Run> running = new ConcurrentHashMap<>();
    private final Loop heartbeat = new Loop("job-leases", POLL, this::renewLeases);
    private final Loop pruning = new Loop("job-turns", Duration.ofMinutes(10), this::forgetTurns);
    private volatile boolean stopping;

    Jobs(Sql sql, JobTable table, MeterRegistry meters) {
        this.meters = meters;
        this.sql = sql;
        this.table = table;
    }

    /** Asks for a run as soon as the caller's transaction commits. */
    public void request(String kind, String key) {
        request(kind, key, "", Duration.ZERO);
    }

    /** Asks, in the caller's transaction, for a run after a delay. Of merged requests the earliest time and the newest payload hold. */
    public void request(String kind, String key, String payload, Duration delay) {
        sql.afterCommit(() -> Optional.ofNullable(workers.get(kind)).ifPresent(Loop::wake));
        table.request(kind, key, payload, delay);
    }

    /** Drops a job, and cancels its run. */
    public void withdraw(String kind, String key) {
        table.withdraw(kind, key);
    }

    /** Drops every job of a case, and cancels their runs. */
    public void withdrawCase(String caseId) {
        table.withdrawCase(caseId, kindsOfNoCase.toArray(new String[0]));
    }

    /** Whether a job waits or runs. */
    public boolean isPending(String kind, String key) {
        return table.exists(kind, key);
    }

    void start(@Observes StartupEvent start, @All List<JobHandler> handlers) {
        heartbeat.start(1);
        pruning.start(1);
        for (JobHandler handler : handlers) {
            String kind = handler.kind();
            if (!handler.isKeyedByCase()) {
                kindsOfNoCase.add(kind);
            }
            Loop worker = new Loop("job-" + kind, POLL, () -> runNext(handler));
            if (workers.put(kind, worker) != null) {
                throw new IllegalStateException("Two handlers for jobs of kind " + kind);
            }
            worker.start(handler.threads());
            givenUp(kind);
            Gauge.builder("feedernet.jobs.backlog", () -> table.backlog(kind))
                    .tag("kind", kind)
                    .description("Jobs that are due or running")
                    .register(meters);
            Gauge.builder("feedernet.jobs.failing", () -> table.failing(kind))
                    .tag("kind", kind)
                    .description("Jobs whose last attempt failed")
                    .register(meters);
        }
    }

    void stop(@Observes ShutdownEvent stop) {
        stopping = true;
        running.keySet().forEach(Job::cancel);
        workers.values().forEach(Loop::stop);
        heartbeat.stop();
        pruning.stop();
    }

    private boolean runNext(JobHandler handler) {
        Optional<JobTable.Lease> claimed = stopping ? Optional.empty() : table.claim(handler.kind());
        claimed.ifPresent(lease -> Trace.follow("job " + lease.kind(), lease.trace(), () -> run(handler, lease)));
        return claimed.isPresent();
    }

    private void run(JobHandler handler, JobTable.Lease lease) {
        if (lease.attempt() > handler.maxAttempts() + SPARE_TAKE_OVERS) {
            giveUp(handler, lease, "the service died at it again and again. It may need more memory.");
            return;
        }
        Job job = new Job(table, lease);
        running.put(
                job,
                new Run(handler, lease, Thread.currentThread(), Instant.now().plus(handler.timeLimit())));
        try {
            handler.run(job);
            if (!job.finished() && !job.finish(() -> {})) {
                table.release(lease, Duration.ZERO);
            }
        } catch (Exception | Error failure) {
            if (job.cancelled()) {
                table.release(lease, Duration.ZERO);
            } else {
                afterFailure(handler, lease, failure);
            }
        } finally {
            // Once the run is off the list nobody interrupts this thread, and an interrupt that came before must not
            // end it.
            running.remove(job);
            Thread.interrupted();
        }
    }

    private void afterFailure(JobHandler handler, JobTable.Lease lease, Throwable failure) {
        LOG.warnf(failure, "Job %s %s failed in attempt %d", lease.kind(), lease.key(), lease.attempt());
        if (Sql.isPassing(failure)) {
            table.release(lease, AFTER_OUTAGE);
            return;
        }
        GivingUp.after(failure, lease.attempt(), handler.maxAttempts())
                .ifPresentOrElse(
                        reason -> giveUp(handler, lease, reason),
                        () -> table.retry(lease, handler.retryDelay(lease.attempt()), failure.toString()));
    }

    /** A request that came during the run still gets a run of its own. */
    private void giveUp(JobHandler handler, JobTable.Lease lease, String reason) {
        Job ending = new Job(table, lease);
        try {
            ending.finish(() -> handler.failed(ending, reason));
        } catch (RuntimeException unrecorded) {
            if (Sql.isPassing(unrecorded)) {
                throw unrecorded;
            }
            LOG.errorf(unrecorded, "The failure of job %s %s could not be recorded", lease.kind(), lease.key());
            ending.finish(() -> {});
        }
        if (ending.finished()) {
            LOG.errorf("Gave up job %s %s: %s", lease.kind(), lease.key(), reason);
            givenUp(lease.kind()).increment();
        }
    }

    private Counter givenUp(String kind) {
        return Counter.builder("feedernet.jobs.given.up")
                .tag("kind", kind)
                .description("Jobs that ended without a result")
                .register(meters);
    }

    private boolean renewLeases() {
        running.keySet().forEach(Job::renew);
        running.forEach((job, run) -> {
            if (!job.cancelled() && Instant.now().isAfter(run.deadline())) {
                giveUp(
                        run.handler(),
                        run.lease(),
                        "it took more than " + run.handler().timeLimit().toMinutes() + " minutes.");
                job.cancel();
                running.computeIfPresent(job, (same, overdue) -> {
                    overdue.thread().interrupt();
                    return overdue;
                });
            }
        });
        return false;
    }

    private boolean forgetTurns() {
        table.forgetTurns();
        return false;
    }
}
