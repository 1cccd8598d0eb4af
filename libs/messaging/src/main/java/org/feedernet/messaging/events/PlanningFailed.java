package org.feedernet.messaging.events;

import java.time.Instant;

/**
 * A step on the way from a case to its plan was given up. The next change to the case starts the way anew.
 *
 * @param reason a sentence for the planner
 */
@EventType(topic = Topics.DEAD_LETTERS, name = "feedernet.planning-failed.v1")
public record PlanningFailed(String caseId, String reason, Instant failedAt) implements Event {
    public static PlanningFailed now(String caseId, String reason) {
        return new PlanningFailed(caseId, reason, Instant.now());
    }
}
