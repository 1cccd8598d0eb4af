package org.feedernet.network.versions;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.fleet.CharterDecision;
import org.jspecify.annotations.Nullable;

/**
 * What a version changes against another.
 *
 * @param charterDecisions for a proposal, the decisions that approving it now would call for
 */
public record VersionDiff(
        int number,
        int against,
        double costChangeUsd,
        List<PeriodDiff> periods,
        List<CharterDecision> charterDecisions) {
    /**
     * One period's changes.
     *
     * @param costChangeUsd null where the other version does not cover the period
     * @param shipChanges by type, for the types whose count changes
     */
    public record PeriodDiff(
            LocalDate start,
            int weeks,
            double costUsd,
            @Nullable Double costChangeUsd,
            List<Rotation> added,
            List<Rotation> removed,
            int unchanged,
            Map<String, Integer> shipChanges) {}
}
