package org.feedernet.messaging.events;

/**
 * An admin has deleted a case. Its id may be used again, by a case whose numbers all start anew.
 *
 * @param generation how many cases had this id before. Events of this generation or an earlier one may still arrive,
 *     and are to be ignored
 */
@EventType(topic = Topics.CASES, name = "feedernet.case-deleted.v1")
public record CaseDeleted(String caseId, int generation, String deletedBy) implements Event {}
