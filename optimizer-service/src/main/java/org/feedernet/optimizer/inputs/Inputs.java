package org.feedernet.optimizer.inputs;

import io.quarkus.hibernate.orm.panache.PanacheRepository;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import org.feedernet.files.json.Json;
import org.feedernet.http.CaseIds;
import org.feedernet.http.ProblemException;
import org.feedernet.messaging.cases.CaseData;
import org.feedernet.messaging.cases.CaseTables;
import org.feedernet.messaging.events.CaseRevised;
import org.feedernet.messaging.events.NetworkDesigned;
import org.feedernet.messaging.events.NetworkInForce;
import org.feedernet.messaging.events.PlanningState;
import org.feedernet.messaging.events.WeeklyDemandPublished;
import org.feedernet.messaging.runtime.Sql;
import org.feedernet.optimizer.inputs.InputRow.Kind;

/** Stores and reads what the optimizer plans from. Writes join the caller's transaction; reads run in their own. */
@ApplicationScoped
public class Inputs implements PanacheRepository<InputRow>, CaseData {
    /** A client that has just stored a case may ask before its event is here. */
    private static final Duration PATIENCE = Duration.ofSeconds(4);

    private static final Duration UNARCHIVING = Duration.ofMillis(700);
    private static final Duration POLL = Duration.ofMillis(100);

    private final Sql sql;
    private final CaseTables tables;

    Inputs(Sql sql, CaseTables tables) {
        this.sql = sql;
        this.tables = tables;
    }

    public CaseInputs of(String caseId) {
        return QuarkusTransaction.requiringNew().call(() -> new CaseInputs(list("caseId", caseId)));
    }

    /** The inputs of a case named in a request; 404 if it does not turn up. */
    public CaseInputs require(String caseId) {
        return await(CaseIds.require(caseId), CaseInputs::hasCase, PATIENCE)
                .orElseThrow(() -> ProblemException.notFound("There is no case " + caseId + "."));
    }

    /** As {@link #require}, for a request that stores something; 409 for an archived case. */
    public CaseInputs requireOpen(String caseId) {
        CaseInputs inputs = require(caseId);
        return inputs.state().archived()
                ? await(caseId, next -> next.hasCase() && !next.state().archived(), UNARCHIVING)
                        .orElseThrow(() -> ProblemException.conflict(PlanningState.archivedRefusal(caseId)))
                : inputs;
    }

    /** The inputs once they are as wanted, if that is soon enough. */
    public Optional<CaseInputs> await(String caseId, Predicate<CaseInputs> wanted, Duration patience) {
        long deadline = System.nanoTime() + patience.toNanos();
        CaseInputs inputs = of(caseId);
        while (!wanted.test(inputs)) {
            if (System.nanoTime() - deadline > 0 || Thread.currentThread().isInterrupted()) {
                return Optional.empty();
            }
            LockSupport.parkNanos(POLL.toNanos());
            inputs = of(caseId);
        }
        return Optional.of(inputs);
    }

    /** Holds a case until the transaction ends, so that its studies and what-ifs can be numbered; 404 if it has just been deleted. */
    public void lock(String caseId) {
        if (!lockIfPresent(caseId)) {
            throw ProblemException.notFound("There is no case " + caseId + ".");
        }
    }

    public boolean lockIfPresent(String caseId) {
        return !sql.query(
                        row -> row.getLong(1),
                        "select id from inputs where case_id = ? and kind = ? for update",
                        caseId,
                        Kind.CASE.name())
                .isEmpty();
    }

    @Override
    public void erase(String caseId) {
        // This waits for whoever holds the case, so that what they add goes too.
        sql.update("delete from inputs where case_id = ?", caseId);
        sql.update("delete from study_runs where study_id in (select id from studies where case_id = ?)", caseId);
        tables.erase(caseId);
    }

    public void store(CaseRevised event) {
        keepNewest(event.caseId(), Kind.CASE, event.state().caseRevision(), event.feederCase());
        store(event.caseId(), event.state());
    }

    public void store(String caseId, PlanningState state) {
        keepNewest(caseId, Kind.STATE, state.sequence(), state);
    }

    public void store(WeeklyDemandPublished event) {
        keepNewest(event.caseId(), Kind.FORECAST, event.forecastNumber(), event);
    }

    public void store(NetworkInForce event) {
        keepNewest(event.caseId(), Kind.IN_FORCE, event.number(), event);
    }

    public void storeAnswer(CaseInputs answered, NetworkDesigned answer) {
        keepNewest(
                answer.caseId(),
                Kind.ANSWER,
                answered.number(Kind.ANSWER) + 1,
                LastAnswer.of(answer, answered.state(), Instant.now()));
    }

    private void keepNewest(String caseId, Kind kind, long number, Object document) {
        sql.update("""
                insert into inputs (case_id, kind, number, document) values (?, ?, ?, ?)
                on conflict (case_id, kind) do update set number = excluded.number, document = excluded.document
                where inputs.number < excluded.number""", caseId, kind.name(), number, Json.write(document));
    }
}
