package org.feedernet.network.rules;

import java.time.LocalDate;
import java.util.List;
import org.feedernet.messaging.events.Provenance;
import org.feedernet.messaging.events.VersionChanged;
import org.feedernet.model.cases.Case;
import org.feedernet.model.fleet.CharterDecision;
import org.feedernet.model.plan.Explanation;
import org.feedernet.model.plan.Plan;
import org.jspecify.annotations.Nullable;

/**
 * A version as the rules see it.
 *
 * @param feederCase the revision that it was planned for
 * @param decidedBy who approved or rejected it
 */
public record PlanVersion(
        int number,
        VersionChanged.Status status,
        Plan plan,
        Explanation explanation,
        Provenance provenance,
        Case feederCase,
        @Nullable String decidedBy) {

    PlanVersion decided(VersionChanged.Status next, String planner) {
        return new PlanVersion(number, next, plan, explanation, provenance, feederCase, planner);
    }

    PlanVersion superseded() {
        return new PlanVersion(
                number, VersionChanged.Status.SUPERSEDED, plan, explanation, provenance, feederCase, decidedBy);
    }

    /** The same network with the ledger's decisions. In a plan each is {@code PLANNED}; the ledger has its status. */
    PlanVersion restated(Ledger ledger) {
        List<CharterDecision> decisions = ledger.counting().stream()
                .map(decision -> decision.withStatus(CharterDecision.Status.PLANNED))
                .toList();
        return new PlanVersion(
                number, status, plan.withCharterDecisions(decisions), explanation, provenance, feederCase, decidedBy);
    }

    boolean isAPlannersOwn() {
        return provenance.proposedBy() != null;
    }

    LocalDate end() {
        return plan.end();
    }
}
