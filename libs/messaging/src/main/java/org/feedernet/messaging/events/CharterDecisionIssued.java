package org.feedernet.messaging.events;

import org.feedernet.model.fleet.CharterDecision;

/**
 * A charter decision has reached its notice date.
 *
 * @param number identifies the decision within its case; a redelivered event repeats it
 * @param version the version that called for it
 * @param generation as in {@link CaseDeleted}
 */
@EventType(topic = Topics.CHARTER_DECISIONS, name = "feedernet.charter-decision-issued.v1")
public record CharterDecisionIssued(String caseId, int number, int version, CharterDecision decision, int generation)
        implements Event {

    /** Of a case whose id was never used before. */
    public CharterDecisionIssued(String caseId, int number, int version, CharterDecision decision) {
        this(caseId, number, version, decision, 0);
    }
}
