package org.feedernet.messaging.events;

import org.feedernet.model.fleet.CharterDecision;

/**
 * A planner has confirmed or declined a charter decision, issued or not. A declined one no longer counts towards the
 * fleet. A refusal may be followed by a confirmation, which is final whichever arrives first.
 */
@EventType(topic = Topics.CHARTER_DECISIONS, name = "feedernet.charter-decision-answered.v1")
public record CharterDecisionAnswered(
        String caseId,
        int generation,
        int number,
        int version,
        CharterDecision decision,
        Response response,
        String respondedBy)
        implements Event {

    /** Whether the charter was made. */
    public enum Response {
        CONFIRMED,
        DECLINED
    }
}
