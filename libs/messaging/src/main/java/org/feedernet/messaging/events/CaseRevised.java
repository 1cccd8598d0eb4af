package org.feedernet.messaging.events;

import org.feedernet.model.cases.Case;

/** A new revision of a case. It always has a {@code season_start}; distances that were not given are not filled in. */
@EventType(topic = Topics.CASES, name = "feedernet.case-revised.v1")
public record CaseRevised(String caseId, Case feederCase, PlanningState state) implements Event {}
