package org.feedernet.network.lifecycle;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.feedernet.http.CaseIds;
import org.feedernet.http.ProblemException;
import org.feedernet.messaging.EventHandler;
import org.feedernet.messaging.Outbox;
import org.feedernet.messaging.cases.CaseData;
import org.feedernet.messaging.cases.CaseTables;
import org.feedernet.messaging.cases.Generations;
import org.feedernet.messaging.events.CaseDeleted;
import org.feedernet.messaging.events.DemandErased;
import org.feedernet.messaging.runtime.Sql;
import org.feedernet.network.cases.CaseRow;
import org.feedernet.network.cases.Cases;
import org.feedernet.network.cases.Precondition;

/**
 * Deletes cases. The forecast service acknowledges what it is sent for a case that it knows, so an id is free again only
 * once that service has erased the old case too.
 */
@ApplicationScoped
public class Deletions implements CaseData, EventHandler<DemandErased> {
    private static final Duration POLL = Duration.ofMillis(50);

    private final Cases cases;
    private final Generations generations;
    private final CaseTables tables;
    private final Sql sql;
    private final Outbox outbox;
    private final Duration patience;

    Deletions(
            Cases cases,
            Generations generations,
            CaseTables tables,
            Sql sql,
            Outbox outbox,
            @ConfigProperty(name = "feedernet.deletion-patience") Duration patience) {
        this.cases = cases;
        this.generations = generations;
        this.tables = tables;
        this.sql = sql;
        this.outbox = outbox;
        this.patience = patience;
    }

    /** Runs a change in a transaction of its own, on the locked case of this id or on a new one. */
    public <T> T onceFree(String id, Function<CaseRow, T> change) {
        awaitErased(CaseIds.require(id));
        return QuarkusTransaction.requiringNew().call(() -> {
            CaseRow row = cases.lockOrCreate(id);
            if (pending(id)) {
                throw ProblemException.unavailable(
                        "An earlier case " + id + " is still being deleted. Nothing was stored; try again shortly.");
            }
            return change.apply(row);
        });
    }

    /** Returns once the other services have followed, or have had some time to. */
    void delete(String id, Precondition precondition, String admin) {
        QuarkusTransaction.requiringNew().run(() -> {
            int generation = generations.current(CaseIds.require(id));
            CaseRow row = cases.lock(id);
            precondition.check(id, row.revision);
            generations.end(id, generation);
            sql.update("insert into deletions values (?, ?)", id, generation);
            outbox.publish(new CaseDeleted(id, generation, admin));
        });
        awaitErased(id);
    }

    @Override
    public void erase(String caseId) {
        tables.erase(caseId);
        sql.update("delete from cases where id = ?", caseId);
    }

    @Override
    public Class<DemandErased> type() {
        return DemandErased.class;
    }

    @Override
    public void handle(DemandErased event) {
        sql.update("delete from deletions where id = ? and generation <= ?", event.caseId(), event.generation());
    }

    private void awaitErased(String id) {
        long deadline = System.nanoTime() + patience.toNanos();
        while (pending(id) && System.nanoTime() - deadline < 0) {
            LockSupport.parkNanos(POLL.toNanos());
        }
    }

    private boolean pending(String id) {
        return sql.number("select count(*) from deletions where id = ?", id) > 0;
    }
}
