package org.feedernet.messaging.events;

/** A version was made, or its status changed. */
@EventType(topic = Topics.VERSIONS, name = "feedernet.version-changed.v1")
public record VersionChanged(String caseId, int number, Status status, double totalCostUsd, String reason)
        implements Event {
    /** Proposed, then in force or rejected, later superseded. A newer proposal supersedes one that still waits. */
    public enum Status {
        PROPOSED,
        IN_FORCE,
        REJECTED,
        SUPERSEDED
    }
}
