package org.feedernet.forecast.cases;

import jakarta.enterprise.context.ApplicationScoped;
import org.feedernet.forecast.inputs.ActualsNews;
import org.feedernet.forecast.inputs.ForecastChanges;
import org.feedernet.messaging.EventHandler;
import org.feedernet.messaging.cases.CaseTables;
import org.feedernet.messaging.cases.Generations;
import org.feedernet.messaging.events.CaseCopied;
import org.feedernet.messaging.runtime.Sql;

/** Gives a copy what was sent to its original. The copy's own revision may come before or after. */
@ApplicationScoped
class CaseCopies implements EventHandler<CaseCopied> {
    private final Generations generations;
    private final CaseTables tables;
    private final ForecastChanges changes;
    private final ActualsNews news;
    private final Sql sql;

    CaseCopies(Generations generations, CaseTables tables, ForecastChanges changes, ActualsNews news, Sql sql) {
        this.generations = generations;
        this.tables = tables;
        this.changes = changes;
        this.news = news;
        this.sql = sql;
    }

    @Override
    public Class<CaseCopied> type() {
        return CaseCopied.class;
    }

    @Override
    public void handle(CaseCopied event) {
        String original = event.caseId();
        String copy = event.copyId();
        if (!generations.admit(copy, event.copyGeneration()) || generations.current(original) != event.generation()) {
            return;
        }
        sql.update("""
                delete from actual_week where case_id = ? and not posted and (week_start, terminal) in (
                    select week_start, terminal from actual_week where case_id = ? and posted)""", copy, original);
        tables.copy("actual_week", "and posted", original, copy);
        tables.copy("override_week", "", original, copy);
        tables.copy("adjustment", "", original, copy);
        tables.copy("past_forecast_week", "", original, copy);
        tables.copy("booking", "order by number", original, copy);
        if (CaseState.findByIdOptional(copy).isPresent()) {
            changes.followed(copy, "The case was copied");
            news.requestWithAdjustments(copy);
        }
    }
}
