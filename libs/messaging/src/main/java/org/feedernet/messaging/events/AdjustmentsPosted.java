package org.feedernet.messaging.events;

import java.util.List;
import org.feedernet.model.Internal;
import org.feedernet.model.demand.Adjustment;

/**
 * All the adjustments that planners have made to a case's forecast and not removed.
 *
 * @param number grows with every such event
 */
@Internal
@EventType(topic = Topics.ACTUALS, name = "feedernet.adjustments-posted.v1")
public record AdjustmentsPosted(String caseId, int generation, long number, List<Adjustment> adjustments)
        implements Event {}
