package org.feedernet.messaging.jobs;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.arc.All;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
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
 * into one run; a request during a run leads to one more, behind the other keys that wait.
 */
@ApplicationScoped
public class Jobs {
    private static final Logger LOG = Logger.getLogger(Jobs.class);
    private static final Duration POLL = Duration.ofMillis(500);

    private final Sql sql;
    private final JobTable table;
    private final Map<String, Loop> workers = new ConcurrentHashMap<>();
    private final Set<Job> running = ConcurrentHashMap.newKeySet();
    private final Loop heartbeat = new Loop("job-leases", POLL, this::renewLeases);
    private volatile boolean stopping;

    Jobs(Sql sql, JobTable table) {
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

    /** Whether a job waits or runs. */
    public boolean isPending(String kind, String key) {
        return table.exists(kind, key);
    }

    void start(@Observes StartupEvent start, @All List<JobHandler> handlers, MeterRegistry meters) {
        heartbeat.start(1);
        for (JobHandler handler : handlers) {
            String kind = handler.kind();
            Loop worker = new Loop("job-" + kind, POLL, () -> runNext(handler));
            if (workers.put(kind, worker) != null) {
                throw new IllegalStateException("Two handlers for jobs of kind " + kind);
            }
            worker.start(handler.threads());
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
        running.forEach(Job::cancel);
        workers.values().forEach(Loop::stop);
        heartbeat.stop();
    }

    private boolean runNext(JobHandler handler) {
        Optional<JobTable.Lease> claimed = stopping ? Optional.empty() : table.claim(handler.kind());
        claimed.ifPresent(lease -> Trace.within(lease.traceId(), () -> run(handler, lease)));
        return claimed.isPresent();
    }

    private void run(JobHandler handler, JobTable.Lease lease) {
        Job job = new Job(table, lease);
        running.add(job);
        try {
            handler.run(job);
            if (!job.finished() && !job.finish(() -> {})) {
                table.retry(lease, Duration.ZERO, "");
            }
        } catch (Exception | Error failure) {
            if (job.cancelled()) {
                table.retry(lease, Duration.ZERO, "");
            } else {
                LOG.warnf(failure, "Job %s %s failed in attempt %d", lease.kind(), lease.key(), lease.attempt());
                table.retry(lease, handler.retryDelay(lease.attempt()), failure.toString());
            }
        } finally {
            running.remove(job);
        }
    }

    private boolean renewLeases() {
        running.forEach(Job::renew);
        return false;
    }
}
