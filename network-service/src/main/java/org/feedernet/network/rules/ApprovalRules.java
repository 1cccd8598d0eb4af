package org.feedernet.network.rules;

import java.util.List;
import java.util.Optional;
import org.feedernet.messaging.events.Provenance;
import org.feedernet.model.fleet.CharterDecision;

/** When a version may take force. */
final class ApprovalRules {
    private ApprovalRules() {}

    /** Why the version cannot take force any more, if it cannot. Whatever the cause, the optimizer hears of it and plans again. */
    static Optional<String> whyOutdated(CaseBook book, PlanVersion version) {
        Provenance madeFrom = version.provenance();
        if (madeFrom.caseRevision() != book.state().caseRevision()) {
            return Optional.of("the case has been revised since");
        }
        if (madeFrom.stateSequence() < book.timeline().repliesSequence()) {
            return Optional.of("a charter has since been confirmed or declined");
        }
        if (!version.end().isAfter(book.today())) {
            return Optional.of("its last period has ended");
        }
        if (madeFrom.planningDate().equals(book.today())) {
            return Optional.empty();
        }
        return comesTooLate(book, version)
                .or(() -> changesThePast(book, version))
                .or(() -> cutsCharterShort(book, version));
    }

    private static Optional<String> comesTooLate(CaseBook book, PlanVersion version) {
        return Optional.ofNullable(version.plan().proposal())
                .filter(proposal -> proposal.isLateOn(book.today()))
                .map(proposal -> "its changes had to be decided by " + proposal.decideBy() + " to get their notice");
    }

    private static Optional<String> changesThePast(CaseBook book, PlanVersion version) {
        return book.inForce().stream()
                .flatMap(inForce -> inForce.plan().periods().stream())
                .filter(period -> period.end().isAfter(version.provenance().planningDate())
                        && !period.end().isAfter(book.today()))
                .filter(ended -> version.plan()
                        .periodOn(ended.start())
                        .filter(period -> !PlanComparison.sameNetwork(period, ended))
                        .isPresent())
                .map(ended -> "it changes the period from " + ended.start() + ", which has since ended")
                .findFirst();
    }

    /** A charter cannot begin in the past, so a late approval shortens it. */
    private static Optional<String> cutsCharterShort(CaseBook book, PlanVersion version) {
        FleetOrder order = FleetOrder.of(version, book.state());
        List<CharterDecision> standing = book.ledger().standing();
        return order.shortCharter(standing, order.calledFor(standing));
    }
}
