package org.feedernet.messaging.events;

import java.time.LocalDate;

/**
 * All that made a plan.
 *
 * @param baseVersion the version in force that it was planned against; 0 for none
 * @param generation as in {@link CaseDeleted}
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
        int generation) {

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
