package org.feedernet.optimizer.inputs;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.feedernet.messaging.events.NetworkDesigned;
import org.feedernet.messaging.events.PlanningState;
import org.feedernet.messaging.events.Provenance;
import org.feedernet.model.fleet.CharterCommitment;
import org.feedernet.model.plan.Explanation;
import org.feedernet.model.plan.Plan;
import org.jspecify.annotations.Nullable;

/**
 * What the optimizer last published for a case.
 *
 * @param commitments those that it was planned under
 * @param proposal of a case with an overflow price, which is repeated for as long as it stands; and of any case
 *     before its first version, for what-ifs to start from
 */
public record LastAnswer(
        NetworkDesigned.Outcome outcome,
        Provenance provenance,
        Instant publishedAt,
        List<CharterCommitment> commitments,
        @Nullable Proposed proposal) {

    /** A stored answer may lack its commitments. */
    public LastAnswer {
        commitments = Objects.requireNonNullElse(commitments, List.of());
    }

    /** A plan that may be waiting for a planner. */
    public record Proposed(Plan plan, Explanation explanation) {}

    public static LastAnswer of(NetworkDesigned answer, PlanningState state, Instant publishedAt) {
        Plan plan = answer.plan();
        return new LastAnswer(
                answer.outcome(),
                answer.provenance(),
                publishedAt,
                state.commitments(),
                plan == null || (plan.proposal() == null && answer.provenance().baseVersion() > 0)
                        ? null
                        : new Proposed(plan, answer.explanation()));
    }
}
