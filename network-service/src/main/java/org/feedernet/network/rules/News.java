package org.feedernet.network.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.feedernet.messaging.events.CaseRevised;
import org.feedernet.messaging.events.CharterDecisionAnswered;
import org.feedernet.messaging.events.CharterDecisionIssued;
import org.feedernet.messaging.events.CharterDecisionWithdrawn;
import org.feedernet.messaging.events.Event;
import org.feedernet.messaging.events.NetworkInForce;
import org.feedernet.messaging.events.PlanningStateChanged;
import org.feedernet.messaging.events.VersionChanged;
import org.feedernet.model.fleet.CharterDecision.Status;

/** The events that tell others of a step. They follow from what differs in the book, so no rule can forget one. */
public final class News {
    private News() {}

    public static List<Event> between(CaseBook before, CaseBook after) {
        List<Event> events = new ArrayList<>();
        int generation = after.state().generation();
        for (PlanVersion version : after.versions()) {
            if (before.version(version.number())
                    .filter(old -> old.status() == version.status())
                    .isEmpty()) {
                events.add(new VersionChanged(
                        after.id(),
                        version.number(),
                        version.status(),
                        version.plan().totalCostUsd(),
                        version.explanation().reason(),
                        generation));
                if (version.status() == VersionChanged.Status.IN_FORCE) {
                    events.add(new NetworkInForce(after.id(), version.number(), version.plan(), version.provenance()));
                }
            }
        }
        events.addAll(ofLedger(before.ledger(), after));
        if (after.state().caseRevision() != before.state().caseRevision()) {
            events.add(new CaseRevised(after.id(), after.feederCase(), after.state()));
        } else if (after.state().sequence() != before.state().sequence()) {
            events.add(new PlanningStateChanged(after.id(), after.state()));
        }
        return events;
    }

    /** Replies and withdrawals first; then what is issued, in the order in which it fell due. */
    private static List<Event> ofLedger(Ledger before, CaseBook after) {
        List<Event> replies = new ArrayList<>();
        List<Event> withdrawals = new ArrayList<>();
        List<CharterDecisionIssued> issues = new ArrayList<>();
        int generation = after.state().generation();
        for (Entry entry : after.ledger().entries()) {
            Entry old = entry.number() <= before.entries().size() ? before.numbered(entry.number()) : null;
            Reply reply = entry.reply();
            if (reply != null && old != null && !reply.equals(old.reply())) {
                replies.add(new CharterDecisionAnswered(
                        after.id(),
                        generation,
                        entry.number(),
                        entry.version(),
                        entry.decision(),
                        reply.response(),
                        reply.by()));
            } else if (old != null && old.stands() && entry.status() == Status.WITHDRAWN) {
                withdrawals.add(new CharterDecisionWithdrawn(
                        after.id(), generation, entry.number(), entry.version(), entry.decision()));
            }
            if (entry.status() == Status.ISSUED && (old == null || old.status() != Status.ISSUED)) {
                issues.add(new CharterDecisionIssued(
                        after.id(), entry.number(), entry.version(), entry.decision(), generation));
            }
        }
        issues.sort(Comparator.comparing(issue -> issue.decision().noticeDate()));
        return Stream.of(replies, withdrawals, issues)
                .<Event>flatMap(List::stream)
                .toList();
    }
}
