package org.feedernet.messaging.events;

/**
 * A case was copied. The event is the original's, so that it comes before the original's deletion. The copy has a
 * {@link CaseRevised} of its own.
 */
@EventType(topic = Topics.CASES, name = "feedernet.case-copied.v1")
public record CaseCopied(String caseId, int generation, String copyId, int copyGeneration) implements Event {}
