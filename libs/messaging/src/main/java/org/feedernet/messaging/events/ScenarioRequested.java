package org.feedernet.messaging.events;

import java.util.List;
import org.feedernet.model.Internal;
import org.feedernet.model.plan.Amendment;
import org.feedernet.model.plan.Assumption;
import org.jspecify.annotations.Nullable;

/**
 * A scenario is to be planned. It follows the case's own events, so the optimizer has the revision by then.
 *
 * @param ticket grows with every request for this scenario, and comes back in the answer
 * @param baseVersion the version in force, which the plan is to start from
 * @param amendments null to have the optimizer choose the services
 * @param cancelled whether the work is to stop instead
 */
@Internal
@EventType(topic = Topics.CASES, name = "feedernet.scenario-requested.v1")
public record ScenarioRequested(
        String caseId,
        int generation,
        int number,
        int ticket,
        long stateSequence,
        int baseVersion,
        List<Assumption> assumptions,
        @Nullable List<Amendment> amendments,
        boolean cancelled)
        implements Event {}
