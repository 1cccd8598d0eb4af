package org.feedernet.forecast.inputs;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import org.feedernet.http.ProblemException;
import org.feedernet.messaging.events.PlanningState;
import org.feedernet.messaging.jobs.Jobs;
import org.feedernet.messaging.runtime.Sql;

/** The changes of a case that no forecast answers yet. They are stored with the change itself, so none is lost. */
@ApplicationScoped
public class ForecastChanges {
    /** The kind of the job that makes a case's forecast. */
    public static final String JOB = "forecast";

    /** The changes that one forecast answers. */
    public record Pending(List<Long> ids, String cause, Instant oldest) {}

    private record Change(long id, String cause, Instant at) {}

    private final Sql sql;
    private final Jobs jobs;

    ForecastChanges(Sql sql, Jobs jobs) {
        this.sql = sql;
        this.jobs = jobs;
    }

    /**
     * Asks for a new forecast. Call it last in the transaction that makes a client's change, which fails here if the case
     * is archived or has just been deleted.
     *
     * @param cause the start of a sentence: "New actuals arrived"
     */
    public void changed(String caseId, String cause) {
        // The lock makes a deletion wait, so that it takes this change with it.
        List<Boolean> archived = sql.query(
                row -> row.getBoolean(1), "select archived from case_state where case_id = ? for key share", caseId);
        if (archived.isEmpty()) {
            throw ProblemException.notFound("There is no case " + caseId + ".");
        }
        if (archived.get(0)) {
            throw ProblemException.conflict(PlanningState.archivedRefusal(caseId));
        }
        followed(caseId, cause);
    }

    /** As {@link #changed}, for a change that the network service has made already. */
    public void followed(String caseId, String cause) {
        sql.update("insert into pending_change (case_id, cause) values (?, ?)", caseId, cause);
        jobs.request(JOB, caseId);
    }

    public Optional<Pending> pending(String caseId) {
        List<Change> changes = sql.query(
                row -> new Change(
                        row.getLong(1),
                        row.getString(2),
                        row.getObject(3, OffsetDateTime.class).toInstant()),
                "select id, cause, changed_at from pending_change where case_id = ? order by id",
                caseId);
        if (changes.isEmpty()) {
            return Optional.empty();
        }
        String cause = changes.stream()
                .map(Change::cause)
                .distinct()
                .reduce((first, next) -> first + " and " + Character.toLowerCase(next.charAt(0)) + next.substring(1))
                .orElseThrow();
        return Optional.of(new Pending(
                changes.stream().map(Change::id).toList(), cause, changes.get(0).at()));
    }

    /** Whether the changes have paused for {@code quiet}, or the oldest has waited for {@code patience}. */
    public boolean settled(String caseId, Duration quiet, Duration patience) {
        return sql.number("""
                select coalesce(extract(epoch from clock_timestamp() - max(changed_at)) * 1000 >= ?
                             or extract(epoch from clock_timestamp() - min(changed_at)) * 1000 >= ?, true)::int
                from pending_change where case_id = ?""", quiet.toMillis(), patience.toMillis(), caseId) == 1;
    }

    /** The id of the newest pending change, or 0. */
    public long newest(String caseId) {
        return (long) sql.number("select coalesce(max(id), 0) from pending_change where case_id = ?", caseId);
    }

    public boolean isAnswered(long id) {
        return sql.number("select count(*) from pending_change where id = ?", id) == 0;
    }

    public void answered(Pending pending) {
        sql.update("delete from pending_change where id = any (?)", (Object)
                pending.ids().stream().mapToLong(Long::longValue).toArray());
    }
}
