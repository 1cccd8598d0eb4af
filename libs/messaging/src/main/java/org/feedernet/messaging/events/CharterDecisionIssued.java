package org.feedernet.messaging.events;

import org.feedernet.model.fleet.CharterDecision;

/**
 * A charter decision has reached its notice date.
 *
 * @param number identifies the decision within its case; a redelivered event repeats it
 * @param version the version that called for it
 */
@EventType(topic = Topics.CHARTER_DECISIONS, name = "feedernet.charter-decision-issued.v1")
public record CharterDecisionIssued(String caseId, int number, int version, CharterDecision decision)
        implements Event {}
