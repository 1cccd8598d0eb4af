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

    record Lease(String kind, String key, UUID id, String payload, String trace, long requests, int attempt) {}

    void request(String kind, String key, String payload, Duration delay) {
        sql.update("""
                insert into messaging.jobs as job (kind, job_key, payload, trace_id, due_at)
                values (?, ?, ?, ?, now() + ? * interval '1 millisecond')
                on conflict (kind, job_key) do update
                set payload = excluded.payload, trace_id = excluded.trace_id, requests = job.requests + 1,
                    attempts = 0, due_at = least(job.due_at, excluded.due_at)""", kind, key, payload, Trace.parent(), delay.toMillis());
    }

    void withdraw(String kind, String key) {
        sql.update("delete from messaging.jobs where kind = ? and job_key = ?", kind, key);
    }

    void withdrawCase(String caseId, String[] otherKinds) {
        sql.update(
                "delete from messaging.jobs where split_part(job_key, '/', 1) = ? and kind <> all(?)",
                caseId,
                otherKinds);
    }

    /** Only cases that still have jobs need a place in the queue. */
    void forgetTurns() {
        sql.update("""
        delete from messaging.job_turns turn where served_at < now() - interval '1 hour' and not exists (
            select from messaging.jobs where kind = turn.kind and split_part(job_key, '/', 1) = turn.case_id)""");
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

    /** Takes a due job of the case that has the fewest running and, among those, has waited longest for its turn. */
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
   with running as (
       select split_part(job_key, '/', 1) as case_id, count(*) as jobs from messaging.jobs
       where kind = ? and lease_until > now() group by 1),
   claimed as (
       update messaging.jobs
       set lease = ?, lease_until = %s, due_at = 'infinity', attempts = attempts + 1
       where (kind, job_key) = (
           select job.kind, job_key from messaging.jobs job
           left join running on running.case_id = split_part(job_key, '/', 1)
           left join messaging.job_turns turn
               on turn.kind = job.kind and turn.case_id = split_part(job_key, '/', 1)
           where job.kind = ? and coalesce(lease_until, due_at) <= now()
           order by coalesce(running.jobs, 0), greatest(served_at, coalesce(lease_until, due_at)),
               coalesce(lease_until, due_at), job_key
           limit 1 for update of job skip locked)
       returning *),
   noted as (
       insert into messaging.job_turns select kind, split_part(job_key, '/', 1), now() from claimed
       on conflict (kind, case_id) do update set served_at = excluded.served_at)
   select job_key, payload, trace_id, requests, attempts from claimed""".formatted(LEASE_END),
                        kind,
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

    /** Frees the job after an attempt that was not its own fault, and so does not count. */
    void release(Lease lease, Duration delay) {
        sql.update("""
        update messaging.jobs
        set lease = null, lease_until = null, attempts = greatest(attempts - 1, 0),
            due_at = least(due_at, now() + ? * interval '1 millisecond')""" + HELD, delay.toMillis(), lease.kind(), lease.key(), lease.id());
    }

    void retry(Lease lease, Duration delay, String error) {
        sql.update("""
                update messaging.jobs set lease = null, lease_until = null, last_error = nullif(?, ''),
                    due_at = least(due_at, now() + ? * interval '1 millisecond')""" + HELD, Sql.text(error), delay.toMillis(), lease.kind(), lease.key(), lease.id());
    }
}
