package org.feedernet.messaging.events;

/** The forecast service holds nothing of a deleted case any more, so what it is now sent under that id is safe. */
@EventType(topic = Topics.ACTUALS, name = "feedernet.demand-erased.v1")
public record DemandErased(String caseId, int generation) implements Event {}
