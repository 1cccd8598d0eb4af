package org.feedernet.forecast.cases;

import jakarta.enterprise.context.ApplicationScoped;
import org.feedernet.messaging.EventHandler;
import org.feedernet.messaging.Outbox;
import org.feedernet.messaging.cases.CaseData;
import org.feedernet.messaging.cases.CaseTables;
import org.feedernet.messaging.cases.Generations;
import org.feedernet.messaging.events.CaseDeleted;
import org.feedernet.messaging.events.DemandErased;
import org.feedernet.messaging.runtime.Sql;

/** Erases a deleted case, with its actuals, forecasts and bookings, and says so. */
@ApplicationScoped
class CaseDeletions implements EventHandler<CaseDeleted>, CaseData {
    private final Generations generations;
    private final CaseTables tables;
    private final Sql sql;
    private final Outbox outbox;

    CaseDeletions(Generations generations, CaseTables tables, Sql sql, Outbox outbox) {
        this.generations = generations;
        this.tables = tables;
        this.sql = sql;
        this.outbox = outbox;
    }

    @Override
    public Class<CaseDeleted> type() {
        return CaseDeleted.class;
    }

    @Override
    public void handle(CaseDeleted event) {
        generations.end(event.caseId(), event.generation());
        outbox.publish(new DemandErased(event.caseId(), event.generation()));
    }

    @Override
    public void erase(String caseId) {
        // This waits for the changes that are being stored, and fails those that come after.
        sql.update("delete from case_state where case_id = ?", caseId);
        tables.erase(caseId);
    }
}
