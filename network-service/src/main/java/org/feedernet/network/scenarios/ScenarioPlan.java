package org.feedernet.network.scenarios;

import java.util.List;
import org.feedernet.messaging.events.Provenance;
import org.feedernet.model.fleet.CharterDecision;
import org.feedernet.model.plan.Plan;
import org.feedernet.model.plan.Proposal;
import org.jspecify.annotations.Nullable;

/**
 * What a scenario comes to.
 *
 * @param plan under its own assumptions
 * @param offer the same services in the case as it is, which is what a version would be
 * @param outdated why it has to be planned again before it can be proposed
 * @param objection why it cannot be proposed at all
 */
public record ScenarioPlan(
        Plan plan,
        Provenance provenance,
        @Nullable Offer offer,
        @Nullable String outdated,
        @Nullable String objection) {

    /** Its {@code charterDecisions} are those that approving it now would call for. */
    public record Offer(
            String reason, double totalCostUsd, @Nullable Proposal proposal, List<CharterDecision> charterDecisions) {}
}
