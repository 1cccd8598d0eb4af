package org.feedernet.messaging.events;

import java.util.List;
import org.feedernet.model.demand.WeeklyVolume;

/**
 * All the actuals that were posted to a case and not withdrawn. They take precedence over the case's own table.
 *
 * @param number grows with every such event
 */
@EventType(topic = Topics.ACTUALS, name = "feedernet.actuals-posted.v1")
public record ActualsPosted(String caseId, int generation, long number, List<WeeklyVolume> actuals) implements Event {}
