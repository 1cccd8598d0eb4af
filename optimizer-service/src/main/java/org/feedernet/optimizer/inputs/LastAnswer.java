package org.feedernet.optimizer.inputs;

import java.time.Instant;
import java.util.List;
import org.feedernet.messaging.events.NetworkDesigned;
import org.feedernet.messaging.events.Provenance;
import org.feedernet.model.fleet.CharterCommitment;
import org.jspecify.annotations.Nullable;

/**
 * What the optimizer last published for a case, without the plan.
 *
 * @param commitments those that it was planned under; null in an answer that was stored without them
 */
public record LastAnswer(
        NetworkDesigned.Outcome outcome,
        Provenance provenance,
        Instant publishedAt,
        @Nullable List<CharterCommitment> commitments) {}
