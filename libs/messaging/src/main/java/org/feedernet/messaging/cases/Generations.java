package org.feedernet.messaging.cases;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import org.feedernet.messaging.jobs.Jobs;
import org.feedernet.messaging.runtime.Sql;

/**
 * Tells a deleted case from a later one with the same id. Topics are not ordered against each other, so an event of the
 * deleted case may come after its deletion, and one of the new case before it. Each method takes the caller's transaction.
 */
@ApplicationScoped
public class Generations {
    private final Sql sql;
    private final Jobs jobs;
    private final Instance<CaseData> data;

    Generations(Sql sql, Jobs jobs, Instance<CaseData> data) {
        this.sql = sql;
        this.jobs = jobs;
        this.data = data;
    }

    /** The generation that the id now names. No other transaction ends it before this one is over. */
    public int current(String caseId) {
        sql.query(row -> true, "select pg_advisory_xact_lock(hashtext('generations'), hashtext(?))", caseId);
        return (int)
                sql.number("select coalesce(max(generation), 0) from messaging.generations where case_id = ?", caseId);
    }

    /** Whether an event of this generation is to be handled. A newer one shows that the case before it was deleted. */
    public boolean admit(String caseId, int generation) {
        int current = current(caseId);
        if (generation > current) {
            // A job that is just storing its result either loses its lease, or has committed before the second pass.
            data.forEach(part -> part.erase(caseId));
            jobs.withdrawCase(caseId);
            data.forEach(part -> part.erase(caseId));
            sql.update(
                    "insert into messaging.generations values (?, ?) on conflict (case_id) do update set generation = excluded.generation",
                    caseId,
                    generation);
        }
        return generation >= current;
    }

    /** Erases a deleted case and its jobs, unless that has been done. */
    public void end(String caseId, int generation) {
        admit(caseId, generation + 1);
    }
}
