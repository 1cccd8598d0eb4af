package org.feedernet.network.cases;

import java.time.LocalDate;
import java.util.List;
import org.feedernet.model.cases.Case;
import org.feedernet.model.fleet.CharterCommitment;
import org.feedernet.model.plan.Advice;
import org.feedernet.model.settings.Settings;
import org.jspecify.annotations.Nullable;

/**
 * Where a case stands.
 *
 * @param startsFromCurrentServices whether it has a version 0
 * @param advice what a case without an overflow price is missing
 */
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
        boolean archived,
        boolean startsFromCurrentServices,
        @Nullable String advice) {
    static CaseStatus of(CaseRow row, Case feederCase) {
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
                row.archived,
                row.hasVersionZero,
                Advice.on(feederCase).orElse(null));
    }
}
