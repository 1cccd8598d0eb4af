package org.feedernet.messaging.events;

import java.time.LocalDate;
import java.util.List;
import org.feedernet.model.fleet.CharterCommitment;

/**
 * Where a case stands in time, and what binds its next plan.
 *
 * @param sequence grows with every change of this state
 * @param horizonStart the start of the season that holds the planning date, or of the first season
 * @param horizonWeeks one season's weeks, or two once the last period has begun
 */
public record PlanningState(
        long sequence,
        int caseRevision,
        LocalDate planningDate,
        LocalDate horizonStart,
        int horizonWeeks,
        List<CharterCommitment> commitments) {}
