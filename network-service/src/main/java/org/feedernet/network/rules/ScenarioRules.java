package org.feedernet.network.rules;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.feedernet.messaging.events.NetworkDesigned;
import org.feedernet.messaging.events.Provenance;
import org.feedernet.messaging.events.VersionChanged;
import org.feedernet.model.fleet.CharterDecision;
import org.feedernet.model.plan.Explanation;
import org.feedernet.model.plan.Plan;
import org.feedernet.model.plan.Proposal;
import org.feedernet.model.settings.Approval;
import org.feedernet.model.settings.Settings;
import org.feedernet.network.cases.Answer;
import org.jspecify.annotations.Nullable;

/** How a plan that a planner has chosen becomes a version. It passes the same checks as the optimizer's. */
public final class ScenarioRules {
    private ScenarioRules() {}

    /** Why a plan has to be made again before it can be proposed, if it has. */
    public static Optional<String> whyOutdated(CaseBook book, Plan plan, Explanation why, Provenance madeFrom) {
        int inForce = book.inForce().map(PlanVersion::number).orElse(0);
        return madeFrom.baseVersion() == inForce
                ? ApprovalRules.whyOutdated(book, next(book, plan, why, madeFrom))
                : Optional.of("version " + inForce + " has taken force since");
    }

    /** Makes it the proposal, in place of any other. Where approval is automatic, it takes force at once. */
    public static CaseBook proposed(
            CaseBook book, Plan plan, Explanation why, Provenance madeFrom, String planner, Instant now) {
        CaseBook waiting = waiting(book, plan, why, madeFrom.withProposer(planner), now);
        return book.feederCase().get(Settings.APPROVAL) == Approval.AUTOMATIC ? approved(waiting, planner) : waiting;
    }

    /** Proposes and approves it in one step. */
    public static CaseBook approved(
            CaseBook book, Plan plan, Explanation why, Provenance madeFrom, String planner, Instant now) {
        return approved(waiting(book, plan, why, madeFrom.withProposer(planner), now), planner);
    }

    /** The decisions that approving it now would add to those that stand. */
    public static List<CharterDecision> calledFor(CaseBook book, Plan plan, Explanation why, Provenance madeFrom) {
        return book.with(next(book, plan, why, madeFrom)).calledForByProposal();
    }

    /** Why it cannot be proposed although it is up to date, if it cannot. */
    public static Optional<String> objection(CaseBook book, Plan plan, Explanation why, Provenance madeFrom) {
        return FleetOrder.of(next(book, plan, why, madeFrom), book.state())
                .breach()
                .map(breach -> "It " + breach + ".")
                .or(() -> book.inForce()
                        .filter(inForce -> changesNothing(plan, inForce.plan()))
                        .map(inForce ->
                                "Its services are those of version " + inForce.number() + ", which is in force."));
    }

    private static boolean changesNothing(Plan plan, Plan inForce) {
        Proposal proposal = plan.proposal();
        return proposal == null
                ? PlanComparison.sameNetworks(plan, inForce)
                : proposal.changes().isEmpty() && plan.end().equals(inForce.end());
    }

    private static CaseBook waiting(CaseBook book, Plan plan, Explanation why, Provenance madeFrom, Instant now) {
        book.refuseIfArchived();
        whyOutdated(book, plan, why, madeFrom)
                .map(cause -> "The scenario is out of date: " + cause + ". Plan it again.")
                .or(() ->
                        objection(book, plan, why, madeFrom).map(cause -> "The scenario cannot be proposed. " + cause))
                .ifPresent(refusal -> {
                    throw new Refusal(refusal);
                });
        CaseBook next = VersionRules.withoutProposal(book)
                .with(VersionRules.asItWouldBeBooked(book, next(book, plan, why, madeFrom)));
        return next.with(answered(book.answer(), why, madeFrom, now));
    }

    /** It answers the inputs that it was made from, as the optimizer's own answer to them may still be on its way. */
    private static Answer answered(@Nullable Answer last, Explanation why, Provenance madeFrom, Instant now) {
        return last != null
                        && (last.forecastNumber() > madeFrom.forecastNumber()
                                || last.stateSequence() > madeFrom.stateSequence())
                ? last.became(NetworkDesigned.Outcome.PROPOSED, why.reason())
                : new Answer(
                        NetworkDesigned.Outcome.PROPOSED,
                        why.reason(),
                        madeFrom.forecastNumber(),
                        madeFrom.caseRevision(),
                        madeFrom.planningDate(),
                        now,
                        madeFrom.stateSequence());
    }

    private static CaseBook approved(CaseBook waiting, String planner) {
        return VersionRules.approved(waiting, waiting.proposal().orElseThrow().number(), planner);
    }

    private static PlanVersion next(CaseBook book, Plan plan, Explanation why, Provenance madeFrom) {
        return new PlanVersion(
                book.newest().map(PlanVersion::number).orElse(0) + 1,
                VersionChanged.Status.PROPOSED,
                plan,
                why,
                madeFrom,
                book.feederCase(),
                null);
    }
}
