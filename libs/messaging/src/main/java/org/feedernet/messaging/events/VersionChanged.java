package org.feedernet.messaging.events;

/**
 * A version was made, or its status changed.
 *
 * @param generation as in {@link CaseDeleted}
 */
@EventType(topic = Topics.VERSIONS, name = "feedernet.version-changed.v1")
public record VersionChanged(
        String caseId, int number, Status status, double totalCostUsd, String reason, int generation) implements Event {

    /** Of a case whose id was never used before. */
    public VersionChanged(String caseId, int number, Status status, double totalCostUsd, String reason) {
        this(caseId, number, status, totalCostUsd, reason, 0);
    }

    /** Proposed, then in force or rejected, later superseded. A newer proposal supersedes one that still waits. */
    public enum Status {
        PROPOSED,
        IN_FORCE,
        REJECTED,
        SUPERSEDED
    }
}
