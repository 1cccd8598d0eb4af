package org.feedernet.messaging.events;

import java.time.Instant;
import org.feedernet.model.demand.DemandOutlook;

/**
 * A whole forecast: every terminal, and every week of the planning state's horizon.
 *
 * @param forecastNumber grows with every forecast of the case
 * @param cause what changed, as the start of a sentence: "New actuals arrived"
 * @param causedAt when the oldest change that this forecast answers was acknowledged
 * @param generation as in {@link CaseDeleted}
 */
@EventType(topic = Topics.WEEKLY_DEMAND, name = "feedernet.weekly-demand-published.v1")
public record WeeklyDemandPublished(
        String caseId,
        long forecastNumber,
        int caseRevision,
        String cause,
        Instant causedAt,
        DemandOutlook outlook,
        int generation)
        implements Event {

    /** Of a case whose id was never used before. */
    public WeeklyDemandPublished(
            String caseId,
            long forecastNumber,
            int caseRevision,
            String cause,
            Instant causedAt,
            DemandOutlook outlook) {
        this(caseId, forecastNumber, caseRevision, cause, causedAt, outlook, 0);
    }
}
