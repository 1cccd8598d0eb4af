package org.feedernet.messaging.events;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * All that made a plan.
 *
 * @param baseVersion the version in force that it was planned against; 0 for none
 * @param generation as in {@link CaseDeleted}
 * @param proposedBy the planner who proposed it from a scenario; null for the optimizer's own plans
 */
public record Provenance(
        int caseRevision,
        long forecastNumber,
        long stateSequence,
        LocalDate planningDate,
        int baseVersion,
        long seed,
        double timeLimitSeconds,
        int threads,
        String algorithm,
        int generation,
        @Nullable String proposedBy) {

    /** Of one of the optimizer's own plans. */
    public Provenance(
            int caseRevision,
            long forecastNumber,
            long stateSequence,
            LocalDate planningDate,
            int baseVersion,
            long seed,
            double timeLimitSeconds,
            int threads,
            String algorithm,
            int generation) {
        this(
                caseRevision,
                forecastNumber,
                stateSequence,
                planningDate,
                baseVersion,
                seed,
                timeLimitSeconds,
                threads,
                algorithm,
                generation,
                null);
    }

    public Provenance withProposer(@Nullable String planner) {
        return new Provenance(
                caseRevision,
                forecastNumber,
                stateSequence,
                planningDate,
                baseVersion,
                seed,
                timeLimitSeconds,
                threads,
                algorithm,
                generation,
                planner);
    }

    /** Of a case whose id was never used before. */
    public Provenance(
            int caseRevision,
            long forecastNumber,
            long stateSequence,
            LocalDate planningDate,
            int baseVersion,
            long seed,
            double timeLimitSeconds,
            int threads,
            String algorithm) {
        this(
                caseRevision,
                forecastNumber,
                stateSequence,
                planningDate,
                baseVersion,
                seed,
                timeLimitSeconds,
                threads,
                algorithm,
                0);
    }
}
