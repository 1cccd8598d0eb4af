package org.feedernet.forecast.cases;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import java.util.List;
import org.feedernet.files.json.Json;
import org.feedernet.forecast.inputs.ActualsNews;
import org.feedernet.forecast.inputs.ForecastChanges;
import org.feedernet.forecast.inputs.WeeklyTables;
import org.feedernet.messaging.EventHandler;
import org.feedernet.messaging.cases.Generations;
import org.feedernet.messaging.events.CaseRevised;
import org.feedernet.model.cases.Case;

/** Stores each new revision of a case and asks for its forecast. */
@ApplicationScoped
class CaseRevisions implements EventHandler<CaseRevised> {
    private final WeeklyTables tables;
    private final ForecastChanges changes;
    private final Generations generations;
    private final ActualsNews news;

    CaseRevisions(WeeklyTables tables, ForecastChanges changes, Generations generations, ActualsNews news) {
        this.tables = tables;
        this.changes = changes;
        this.generations = generations;
        this.news = news;
    }

    @Override
    public Class<CaseRevised> type() {
        return CaseRevised.class;
    }

    @Override
    public void handle(CaseRevised event) {
        if (!generations.admit(event.caseId(), event.state().generation())) {
            return;
        }
        CaseState state = CaseState.<CaseState>findByIdOptional(event.caseId(), LockModeType.PESSIMISTIC_WRITE)
                .orElseGet(CaseState::new);
        int revision = event.state().caseRevision();
        if (revision <= state.revision) {
            return;
        }
        boolean first = state.revision == 0;
        String cause = first ? "The case was loaded" : "The case was revised";
        state.caseId = event.caseId();
        state.revision = revision;
        state.advance(event.state());
        state.persist();
        CaseDefinition definition =
                CaseDefinition.<CaseDefinition>findByIdOptional(event.caseId()).orElseGet(CaseDefinition::new);
        boolean lanesChanged = !definition.json.isEmpty()
                && !Json.read(definition.json, Case.class)
                        .lanes()
                        .equals(event.feederCase().lanes());
        definition.caseId = event.caseId();
        definition.revision = revision;
        definition.json =
                Json.write(event.feederCase().toBuilder().actuals(List.of()).build());
        definition.persistAndFlush();
        tables.replaceCaseActuals(event.caseId(), event.feederCase().actuals());
        changes.followed(event.caseId(), cause);
        if (first || lanesChanged) {
            // A copy may have its actuals already, and a lane that returns has its old ones.
            news.requestWithAdjustments(event.caseId());
        }
    }
}
