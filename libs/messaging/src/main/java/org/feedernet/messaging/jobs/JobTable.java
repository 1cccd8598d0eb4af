package org.feedernet.messaging.jobs;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import org.feedernet.messaging.runtime.Sql;
import org.feedernet.messaging.runtime.Trace;

/** The statements on {@code messaging.jobs}. A running job is due at infinity, until it is requested again. */
@Singleton
class JobTable {
    private static final String LEASE_END = "now() + interval '8 seconds'";
    private static final String HELD = " where kind = ? and job_key = ? and lease = ?";

    private final Sql sql;

    JobTable(Sql sql) {
        this.sql = sql;
    }

    record Lease(String kind, String key, UUID id, String payload, String traceId, long requests, int attempt) {}

    void request(String kind, String key, String payload, Duration delay) {
        sql.update("""
                insert into messaging.jobs as job (kind, job_key, payload, trace_id, due_at)
                values (?, ?, ?, ?, now() + ? * interval '1 millisecond')
                on conflict (kind, job_key) do update
                set payload = excluded.payload, trace_id = excluded.trace_id, requests = job.requests + 1,
                    attempts = 0, due_at = least(job.due_at, excluded.due_at)""", kind, key, payload, Trace.id(), delay.toMillis());
    }

    void withdraw(String kind, String key) {
        sql.update("delete from messaging.jobs where kind = ? and job_key = ?", kind, key);
    }

    boolean exists(String kind, String key) {
        return sql.number("select count(*) from messaging.jobs where kind = ? and job_key = ?", kind, key) > 0;
    }

    double backlog(String kind) {
        return sql.number(
                "select count(*) from messaging.jobs where kind = ? and (due_at <= now() or lease is not null)", kind);
    }

    double failing(String kind) {
        return sql.number("select count(*) from messaging.jobs where kind = ? and last_error is not null", kind);
    }

    Optional<Lease> claim(String kind) {
        UUID id = UUID.randomUUID();
        return sql
                .query(
                        row -> new Lease(
                                kind,
                                row.getString(1),
                                id,
                                row.getString(2),
                                row.getString(3),
                                row.getLong(4),
                                row.getInt(5)),
                        """
                update messaging.jobs set lease = ?, lease_until = %s, due_at = 'infinity', attempts = attempts + 1
                where (kind, job_key) = (
                    select kind, job_key from messaging.jobs where kind = ? and coalesce(lease_until, due_at) <= now()
                    order by coalesce(lease_until, due_at), job_key limit 1 for update skip locked)
                returning job_key, payload, trace_id, requests, attempts""".formatted(LEASE_END),
                        id,
                        kind)
                .stream()
                .findFirst();
    }

    /** Returns the count of requests so far; empty if the lease is lost. */
    Optional<Long> renew(Lease lease) {
        return sql
                .query(
                        row -> row.getLong(1),
                        "update messaging.jobs set lease_until = " + LEASE_END + HELD + " returning requests",
                        lease.kind(),
                        lease.key(),
                        lease.id())
                .stream()
                .findFirst();
    }

    /** Deletes the job, or frees it for another run if it was requested again. Returns whether the lease still held. */
    boolean complete(Lease lease) {
        return sql.update(
                                "delete from messaging.jobs" + HELD + " and requests = ?",
                                lease.kind(),
                                lease.key(),
                                lease.id(),
                                lease.requests())
                        > 0
                || sql.update(
                                "update messaging.jobs set lease = null, lease_until = null, last_error = null" + HELD,
                                lease.kind(),
                                lease.key(),
                                lease.id())
                        > 0;
    }

    void retry(Lease lease, Duration delay, String error) {
        sql.update("""
                update messaging.jobs set lease = null, lease_until = null, last_error = nullif(?, ''),
                    due_at = least(due_at, now() + ? * interval '1 millisecond')""" + HELD, Sql.text(error), delay.toMillis(), lease.kind(), lease.key(), lease.id());
    }
}
