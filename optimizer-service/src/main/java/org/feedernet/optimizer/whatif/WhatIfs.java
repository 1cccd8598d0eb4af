package org.feedernet.optimizer.whatif;

import io.quarkus.hibernate.orm.panache.PanacheRepository;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.feedernet.http.CaseIds;
import org.feedernet.http.ProblemException;
import org.feedernet.messaging.jobs.Jobs;
import org.feedernet.messaging.runtime.Sql;
import org.feedernet.optimizer.inputs.Inputs;
import org.feedernet.optimizer.inputs.Snapshots;

/** Stores what-ifs. A case's what-ifs queue behind each other, in one job, so that they never hold up another case's. */
@ApplicationScoped
class WhatIfs implements PanacheRepository<WhatIfRow> {
    static final String KIND = "what-if";

    /** Each keeps a copy of the case while it waits. */
    private static final int MOST_WAITING = 20;

    private final Inputs inputs;
    private final Snapshots snapshots;
    private final Jobs jobs;
    private final Sql sql;

    WhatIfs(Inputs inputs, Snapshots snapshots, Jobs jobs, Sql sql) {
        this.inputs = inputs;
        this.snapshots = snapshots;
        this.jobs = jobs;
        this.sql = sql;
    }

    @Transactional
    WhatIf ask(String caseId, Question question, String planner) {
        inputs.lock(caseId);
        int waiting = open(caseId).size();
        if (waiting >= MOST_WAITING) {
            throw new ProblemException(
                    429, "Case " + caseId + " has " + MOST_WAITING + " what-ifs waiting. Wait for one, or cancel one.");
        }
        WhatIfRow row = new WhatIfRow();
        row.caseId = caseId;
        row.number = (int) sql.number("""
                insert into what_if_numbers values (?, 1)
                on conflict (case_id) do update set last = what_if_numbers.last + 1 returning last""", caseId);
        row.snapshotId = snapshots.add(caseId, question);
        row.createdAt = Instant.now().truncatedTo(ChronoUnit.MILLIS);
        row.createdBy = planner;
        persist(row);
        if (waiting == 0) {
            jobs.request(KIND, caseId);
        }
        return row.view();
    }

    @Transactional
    WhatIf cancel(String caseId, int number) {
        inputs.lock(CaseIds.require(caseId));
        WhatIfRow row = require(caseId, number);
        int place = open(caseId).indexOf(row);
        if (place == 0) {
            jobs.withdraw(KIND, caseId);
            endFirst(caseId, first -> first.cancelled = true);
        } else if (place > 0) {
            row.cancelled = true;
            dropQuestion(row);
        }
        return row.view();
    }

    WhatIfRow require(String caseId, int number) {
        return find("caseId = ?1 and number = ?2", CaseIds.require(caseId), number)
                .firstResultOptional()
                .orElseThrow(() -> ProblemException.notFound("Case " + caseId + " has no what-if " + number + "."));
    }

    /** The question whose turn it is. */
    @Transactional
    Optional<Question> first(String caseId) {
        return open(caseId).stream()
                .findFirst()
                .map(row -> snapshots.read(Objects.requireNonNull(row.snapshotId), Question.class));
    }

    /** Ends the what-if whose turn it is, in the caller's transaction, and asks for the next. */
    void endFirst(String caseId, Consumer<WhatIfRow> outcome) {
        if (!inputs.lockIfPresent(caseId)) {
            return;
        }
        List<WhatIfRow> open = open(caseId);
        open.stream().findFirst().ifPresent(outcome.andThen(this::dropQuestion));
        if (open.size() > 1) {
            jobs.request(KIND, caseId);
        }
    }

    /** What-ifs that were stored when each had a job of its own get their case's. */
    @Transactional
    void resume() {
        sql
                .query(row -> row.getString(1), "select distinct case_id from what_ifs where snapshot_id is not null")
                .stream()
                .filter(caseId -> !jobs.isPending(KIND, caseId))
                .forEach(caseId -> jobs.request(KIND, caseId));
    }

    /** Drops those that have ended and were asked longer ago than this. */
    void dropOlderThan(Duration age) {
        sql.update(
                "delete from what_ifs where snapshot_id is null and created_at < now() - ? * interval '1 second'",
                age.toSeconds());
    }

    private List<WhatIfRow> open(String caseId) {
        return list("caseId = ?1 and snapshotId is not null order by number", caseId);
    }

    private void dropQuestion(WhatIfRow row) {
        Long snapshotId = Objects.requireNonNull(row.snapshotId);
        row.snapshotId = null;
        flush();
        snapshots.delete("id", snapshotId);
    }
}
