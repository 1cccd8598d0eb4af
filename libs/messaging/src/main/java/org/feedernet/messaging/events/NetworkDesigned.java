package org.feedernet.messaging.events;

import java.time.Instant;
import org.feedernet.model.plan.Explanation;
import org.feedernet.model.plan.Plan;
import org.jspecify.annotations.Nullable;

/**
 * The optimizer's answer to a forecast.
 *
 * @param plan null unless the outcome is {@code PROPOSED}
 * @param causedAt as in the forecast that it answers
 * @param asToday the case's {@code current-services} sailed on without a change, until a version is in force
 */
@EventType(topic = Topics.NETWORK_DESIGNS, name = "feedernet.network-designed.v1")
public record NetworkDesigned(
        String caseId,
        Outcome outcome,
        @Nullable Plan plan,
        Explanation explanation,
        Provenance provenance,
        Instant causedAt,
        double solveSeconds,
        @Nullable Plan asToday)
        implements Event {

    /** The answer for a case that has a version in force, or no services of its own. */
    public NetworkDesigned(
            String caseId,
            Outcome outcome,
            @Nullable Plan plan,
            Explanation explanation,
            Provenance provenance,
            Instant causedAt,
            double solveSeconds) {
        this(caseId, outcome, plan, explanation, provenance, causedAt, solveSeconds, null);
    }

    /** A new plan is worth having; the network in force should stay; or no plan could be made. */
    public enum Outcome {
        PROPOSED,
        KEPT,
        FAILED
    }
}
