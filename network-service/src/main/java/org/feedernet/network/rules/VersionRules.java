package org.feedernet.network.rules;

import java.time.Instant;
import java.util.Optional;
import org.feedernet.messaging.events.NetworkDesigned;
import org.feedernet.messaging.events.NetworkDesigned.Outcome;
import org.feedernet.messaging.events.Provenance;
import org.feedernet.messaging.events.VersionChanged.Status;
import org.feedernet.model.plan.Plan;
import org.feedernet.model.plan.Proposal;
import org.feedernet.model.settings.Approval;
import org.feedernet.model.settings.Settings;
import org.feedernet.network.cases.Answer;

/** What the optimizer's answers, and the planners' decisions on them, do to a case's versions. */
public final class VersionRules {
    private static final String AUTOMATIC = "automatic";
    private static final double CENT = 0.01;
    /** Changes that a planner has rejected are not proposed again for about a quarter. */
    private static final int WEEKS_REJECTED = 13;

    private VersionRules() {}

    /** Turns an answer into a version, where it is still current and says something new. */
    public static CaseBook received(CaseBook book, NetworkDesigned designed, Instant now) {
        Provenance madeFrom = designed.provenance();
        if (overtaken(book, madeFrom)) {
            return book;
        }
        Answer answer = new Answer(
                designed.outcome(),
                designed.explanation().reason(),
                madeFrom.forecastNumber(),
                madeFrom.caseRevision(),
                madeFrom.planningDate(),
                now,
                madeFrom.stateSequence());
        Optional<PlanVersion> chosen = book.proposal().filter(PlanVersion::isAPlannersOwn);
        if (chosen.isPresent() && designed.outcome() != Outcome.FAILED) {
            return book.with(answer.became(
                    Outcome.PROPOSED,
                    "Version " + chosen.get().number() + ", which a planner proposed, waits for approval."));
        }
        Plan plan = designed.plan();
        if (plan == null) {
            return designed.outcome() == Outcome.KEPT
                    ? kept(withoutProposal(book), answer, answer.reason())
                    : book.with(answer);
        }
        PlanVersion version = new PlanVersion(
                book.newest().map(PlanVersion::number).orElse(0) + 1,
                Status.PROPOSED,
                plan,
                designed.explanation(),
                madeFrom,
                book.feederCase(),
                null);
        return ApprovalRules.whyOutdated(book, version).isPresent() ? book : proposed(book, version, answer);
    }

    public static CaseBook approved(CaseBook book, int number, String planner) {
        PlanVersion version = proposal(book, number);
        ApprovalRules.whyOutdated(book, version).ifPresent(cause -> {
            throw outdated(version, cause);
        });
        CaseBook next = inForce(book, version, planner);
        Answer answer = book.answer();
        return answer == null || answer.outcome() != Outcome.PROPOSED
                ? next
                : next.with(
                        answer.became(Outcome.PROPOSED, version.explanation().reason()));
    }

    public static CaseBook rejected(CaseBook book, int number, String planner) {
        PlanVersion version = proposal(book, number);
        // The optimizer's answers were set aside while a planner's own proposal waited.
        CaseBook next = (version.isAPlannersOwn() ? CaseRules.replanned(book) : book)
                .with(version.decided(Status.REJECTED, planner));
        Answer answer = book.answer();
        return answer == null || answer.outcome() != Outcome.PROPOSED
                ? next
                : kept(next, answer, "Version " + number + " was rejected.");
    }

    /** After any other change: a proposal that can no longer take force is dropped, and one that can gets today's charter dates. */
    static CaseBook reviewed(CaseBook book) {
        return book.proposal()
                .map(waiting -> ApprovalRules.whyOutdated(book, waiting)
                        .map(cause -> dropped(book, waiting, cause))
                        .orElseGet(() -> book.with(asItWouldBeBooked(book, waiting))))
                .orElse(book);
    }

    /** Whatever overtakes an answer also reaches the optimizer, which then answers again. */
    public static boolean overtaken(CaseBook book, Provenance madeFrom) {
        Answer last = book.answer();
        return book.state().archived()
                || madeFrom.generation() != book.state().generation()
                || madeFrom.caseRevision() != book.state().caseRevision()
                || madeFrom.stateSequence() < book.timeline().repliesSequence()
                || madeFrom.baseVersion()
                        != book.inForce().map(PlanVersion::number).orElse(0)
                || (last != null
                        && (last.forecastNumber() > madeFrom.forecastNumber()
                                || last.stateSequence() > madeFrom.stateSequence()));
    }

    private static CaseBook proposed(CaseBook book, PlanVersion version, Answer answer) {
        Optional<String> breach = FleetOrder.of(version, book.state()).breach();
        if (breach.isPresent()) {
            return book.with(
                    answer.became(Outcome.FAILED, "No plan could be made: the best one found " + breach.get() + "."));
        }
        if (book.inForce()
                .filter(inForce -> sameNetworks(inForce, version)
                        && sameCost(inForce, version)
                        && sameNotice(inForce, version)
                        && PlanComparison.sameSailings(inForce.plan(), version.plan()))
                .isPresent()) {
            return kept(withoutProposal(book), answer, "The new plan is the one in force.");
        }
        if (book.feederCase().get(Settings.APPROVAL) == Approval.AUTOMATIC) {
            return inForce(withoutProposal(book), version, AUTOMATIC).with(answer);
        }
        Optional<PlanVersion> twin = book.newest()
                .filter(last -> last.status() == Status.REJECTED
                        || (last.status() == Status.PROPOSED && sameCost(last, version)))
                .filter(last -> sameNetworks(last, version)
                        && ApprovalRules.whyOutdated(book, last).isEmpty());
        Optional<PlanVersion> rejected = book.newest()
                .filter(last -> twin.isEmpty()
                        && last.status() == Status.REJECTED
                        && last.provenance().stateSequence() >= book.timeline().repliesSequence()
                        && repeats(version, last));
        if (rejected.isPresent()) {
            return kept(
                    book,
                    answer,
                    "The best changes are still those of version "
                            + rejected.get().number() + ", which was rejected.");
        }
        if (twin.isEmpty()) {
            return withoutProposal(book).with(asItWouldBeBooked(book, version)).with(answer);
        }
        String known = "The new plan is that of version " + twin.get().number();
        return twin.get().status() == Status.PROPOSED
                ? book.with(answer.became(Outcome.PROPOSED, known + ", which waits for approval."))
                : kept(book, answer, known + ", which was rejected.");
    }

    /** Whether a version only asks again for changes that were rejected lately, with nothing else new. */
    private static boolean repeats(PlanVersion version, PlanVersion rejected) {
        Proposal proposal = version.plan().proposal();
        Proposal earlier = rejected.plan().proposal();
        return proposal != null
                && earlier != null
                && proposal.repeats(earlier)
                && version.end().equals(rejected.end())
                && version.provenance().caseRevision() == rejected.provenance().caseRevision()
                && version.provenance()
                        .planningDate()
                        .isBefore(rejected.provenance().planningDate().plusWeeks(WEEKS_REJECTED));
    }

    /** The version in force stays. That is a failure if it goes against a reply. */
    private static CaseBook kept(CaseBook book, Answer answer, String reason) {
        return book.with(book.inForce()
                .flatMap(inForce -> FleetOrder.of(inForce, book.state())
                        .breach()
                        .map(breach -> answer.became(
                                Outcome.FAILED,
                                "Version " + inForce.number() + " is still in force and cannot sail as planned: it "
                                        + breach + "."
                                        + book.newest()
                                                .filter(last -> last.status() == Status.REJECTED)
                                                .map(last -> " Version " + last.number() + " was rejected.")
                                                .orElse(""))))
                .orElseGet(() -> answer.became(Outcome.KEPT, reason)));
    }

    private static CaseBook inForce(CaseBook book, PlanVersion version, String approver) {
        Ledger ledger = book.ledger().following(FleetOrder.of(version, book.state()));
        return book.inForce()
                .map(old -> book.with(old.superseded()))
                .orElse(book)
                .with(version.restated(ledger).decided(Status.IN_FORCE, approver))
                .with(ledger)
                .with(book.timeline().following(version.plan(), book.feederCase()));
    }

    static PlanVersion asItWouldBeBooked(CaseBook book, PlanVersion version) {
        return version.restated(book.ledger().following(FleetOrder.of(version, book.state())));
    }

    static CaseBook withoutProposal(CaseBook book) {
        return book.proposal().map(waiting -> book.with(waiting.superseded())).orElse(book);
    }

    private static CaseBook dropped(CaseBook book, PlanVersion waiting, String cause) {
        CaseBook next = book.with(waiting.superseded());
        Answer answer = book.answer();
        return answer == null || answer.outcome() != Outcome.PROPOSED
                ? next
                : next.with(answer.became(Outcome.PROPOSED, outOfDate(waiting, cause) + " A new plan is on its way."));
    }

    private static PlanVersion proposal(CaseBook book, int number) {
        book.refuseIfArchived();
        PlanVersion version = book.version(number).orElseThrow();
        if (version.status() == Status.PROPOSED) {
            return version;
        }
        throw ApprovalRules.whyOutdated(book, version)
                .filter(cause -> version.decidedBy() == null)
                .map(cause -> outdated(version, cause))
                .orElseGet(() -> new Refusal("Version " + number + " is "
                        + Settings.label(version.status()).replace('-', ' ')
                        + "; only a proposal can be approved or rejected."));
    }

    private static Refusal outdated(PlanVersion version, String cause) {
        return new Refusal(outOfDate(version, cause) + " The case's status says what has come of the next plan.");
    }

    private static String outOfDate(PlanVersion version, String cause) {
        return "Version " + version.number() + " is out of date: " + cause + ".";
    }

    private static boolean sameNetworks(PlanVersion one, PlanVersion other) {
        return PlanComparison.sameNetworks(one.plan(), other.plan());
    }

    private static boolean sameNotice(PlanVersion one, PlanVersion other) {
        return one.feederCase()
                .get(Settings.CHARTER_NOTICE_DAYS)
                .equals(other.feederCase().get(Settings.CHARTER_NOTICE_DAYS));
    }

    private static boolean sameCost(PlanVersion one, PlanVersion other) {
        return Math.abs(one.plan().totalCostUsd() - other.plan().totalCostUsd()) < CENT;
    }
}
