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
 * @param generation as in {@link CaseDeleted}
 * @param archived whether the case is only there to be read
 */
public record PlanningState(
        long sequence,
        int caseRevision,
        LocalDate planningDate,
        LocalDate horizonStart,
        int horizonWeeks,
        List<CharterCommitment> commitments,
        int generation,
        boolean archived) {

    /** The state of an open case whose id was never used before. */
    public PlanningState(
            long sequence,
            int caseRevision,
            LocalDate planningDate,
            LocalDate horizonStart,
            int horizonWeeks,
            List<CharterCommitment> commitments) {
        this(sequence, caseRevision, planningDate, horizonStart, horizonWeeks, commitments, 0, false);
    }

    /** What every service answers to a change of an archived case. */
    public static String archivedRefusal(String caseId) {
        return "Case " + caseId + " is archived, and can only be read. Unarchive it to change it.";
    }
}
