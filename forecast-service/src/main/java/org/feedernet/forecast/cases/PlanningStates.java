package org.feedernet.forecast.cases;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import org.feedernet.forecast.inputs.ForecastChanges;
import org.feedernet.messaging.EventHandler;
import org.feedernet.messaging.NotYetException;
import org.feedernet.messaging.cases.Generations;
import org.feedernet.messaging.events.PlanningState;
import org.feedernet.messaging.events.PlanningStateChanged;

/** Follows a case's planning date and horizon. */
@ApplicationScoped
class PlanningStates implements EventHandler<PlanningStateChanged> {
    private final ForecastChanges changes;
    private final Generations generations;

    PlanningStates(ForecastChanges changes, Generations generations) {
        this.changes = changes;
        this.generations = generations;
    }

    @Override
    public Class<PlanningStateChanged> type() {
        return PlanningStateChanged.class;
    }

    @Override
    public void handle(PlanningStateChanged event) {
        PlanningState next = event.state();
        if (!generations.admit(event.caseId(), next.generation())) {
            return;
        }
        CaseState state = CaseState.<CaseState>findByIdOptional(event.caseId(), LockModeType.PESSIMISTIC_WRITE)
                .filter(known -> known.revision >= next.caseRevision())
                .orElseThrow(() -> new NotYetException("revision " + next.caseRevision()));
        boolean sameHorizon =
                state.horizonStart.equals(next.horizonStart()) && state.horizonWeeks == next.horizonWeeks();
        boolean sameDate = state.planningDate.equals(next.planningDate());
        if (state.advance(next) && !(sameHorizon && sameDate)) {
            changes.followed(event.caseId(), sameHorizon ? "The planning date moved" : "The planning horizon moved");
        }
    }
}
