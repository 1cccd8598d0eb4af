package org.feedernet.network.cases;

import java.time.LocalDate;
import java.util.List;
import org.feedernet.model.fleet.CharterCommitment;
import org.feedernet.model.settings.Settings;
import org.jspecify.annotations.Nullable;

/** Where a case stands. */
public record CaseStatus(
        String id,
        String name,
        int revision,
        String clock,
        String approval,
        LocalDate planningDate,
        LocalDate horizonStart,
        int horizonWeeks,
        @Nullable Integer versionInForce,
        @Nullable Integer proposal,
        List<CharterCommitment> commitments,
        @Nullable Answer lastAnswer,
        boolean archived) {
    public static CaseStatus of(CaseRow row) {
        return new CaseStatus(
                row.id,
                row.name,
                row.revision,
                Settings.label(row.clock),
                Settings.label(row.approval),
                row.planningDate,
                row.horizonStart,
                row.horizonWeeks,
                row.versionInForce == 0 ? null : row.versionInForce,
                row.proposal == 0 ? null : row.proposal,
                row.state().commitments(),
                row.answer().orElse(null),
                row.archived);
    }
}
