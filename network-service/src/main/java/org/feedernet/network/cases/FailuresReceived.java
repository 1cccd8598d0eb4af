package org.feedernet.network.cases;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import org.feedernet.files.json.Json;
import org.feedernet.messaging.EventHandler;
import org.feedernet.messaging.events.NetworkDesigned;
import org.feedernet.messaging.events.PlanningFailed;

/** Lets a case's status say why no answer comes. */
@ApplicationScoped
class FailuresReceived implements EventHandler<PlanningFailed> {
    private final Cases cases;

    FailuresReceived(Cases cases) {
        this.cases = cases;
    }

    @Override
    public Class<PlanningFailed> type() {
        return PlanningFailed.class;
    }

    @Override
    public void handle(PlanningFailed failure) {
        cases.findByIdOptional(failure.caseId(), LockModeType.PESSIMISTIC_WRITE)
                .filter(row -> row.answer()
                        .filter(last -> last.answeredAt().isAfter(failure.failedAt()))
                        .isEmpty())
                .ifPresent(row -> row.lastAnswer = Json.write(new Answer(
                        NetworkDesigned.Outcome.FAILED,
                        failure.reason(),
                        row.answer().map(Answer::forecastNumber).orElse(0L),
                        row.revision,
                        row.planningDate,
                        failure.failedAt(),
                        row.answer().map(Answer::stateSequence).orElse(0L))));
    }
}
