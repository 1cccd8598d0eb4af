package org.feedernet.forecast.cases;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.LocalDate;
import org.feedernet.messaging.events.PlanningState;

/** Where a case stands in time. It is apart from the definition, which is large and changes seldom. */
@Entity
class CaseState extends PanacheEntityBase {
    @Id
    String caseId = "";

    int generation;
    boolean archived;
    int revision;
    long sequence = -1;
    LocalDate planningDate = LocalDate.EPOCH;
    LocalDate horizonStart = LocalDate.EPOCH;
    int horizonWeeks;

    /** Takes a state unless it has seen a later one, and says whether it did. */
    boolean advance(PlanningState state) {
        if (state.sequence() <= sequence) {
            return false;
        }
        sequence = state.sequence();
        generation = state.generation();
        archived = state.archived();
        planningDate = state.planningDate();
        horizonStart = state.horizonStart();
        horizonWeeks = state.horizonWeeks();
        return true;
    }
}
