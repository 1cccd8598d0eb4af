package org.feedernet.messaging.events;

import org.feedernet.model.fleet.CharterDecision;

/**
 * An issued or confirmed redelivery or take-back is void for good, because the line never got the ships that it hands
 * back. If it did get some of them, a new decision for those follows.
 */
@EventType(topic = Topics.CHARTER_DECISIONS, name = "feedernet.charter-decision-withdrawn.v1")
public record CharterDecisionWithdrawn(String caseId, int generation, int number, int version, CharterDecision decision)
        implements Event {}
