package org.feedernet.messaging.events;

import java.util.List;
import org.feedernet.model.Internal;
import org.feedernet.model.plan.Explanation;
import org.feedernet.model.plan.Plan;
import org.jspecify.annotations.Nullable;

/**
 * The optimizer's answer to a {@link ScenarioRequested}.
 *
 * @param assumed under the scenario's assumptions
 * @param offer the same services in the case as it is, which is what a version would be; null without assumptions
 * @param provenance null where the work was given up
 */
@Internal
@EventType(topic = Topics.NETWORK_DESIGNS, name = "feedernet.scenario-planned.v1")
public record ScenarioPlanned(
        String caseId,
        int generation,
        int number,
        int ticket,
        Attempt assumed,
        @Nullable Attempt offer,
        @Nullable Provenance provenance)
        implements Event {

    /** A plan with its reason, or the reason why there is none. */
    public record Attempt(@Nullable Plan plan, Explanation explanation) {
        public static Attempt failed(String reason) {
            return new Attempt(null, new Explanation(reason, List.of(), null));
        }
    }
}
