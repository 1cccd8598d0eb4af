package org.feedernet.messaging.events;

/** The planning date, the horizon or the commitments of a case have moved on. */
@EventType(topic = Topics.CASES, name = "feedernet.planning-state-changed.v1")
public record PlanningStateChanged(String caseId, PlanningState state) implements Event {}
