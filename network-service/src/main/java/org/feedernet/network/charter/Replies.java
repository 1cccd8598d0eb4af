package org.feedernet.network.charter;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;
import org.feedernet.http.ProblemException;
import org.feedernet.model.fleet.CharterCommitment;
import org.feedernet.model.fleet.CharterDecision.Status;
import org.feedernet.network.cases.CaseRow;
import org.feedernet.network.cases.Cases;
import org.feedernet.network.cases.PlanningStates;

/** Records a planner's confirmation or refusal of a decision, which starts a replan under the new commitments. */
@ApplicationScoped
class Replies {
    private final Cases cases;
    private final CharterLedger ledger;
    private final PlanningStates states;

    Replies(Cases cases, CharterLedger ledger, PlanningStates states) {
        this.cases = cases;
        this.ledger = ledger;
        this.states = states;
    }

    /** The same reply again changes nothing. */
    @Transactional
    LedgerEntry record(String caseId, int number, Reply reply, String planner) {
        CaseRow row = cases.lock(caseId);
        DecisionRow decision = ledger.require(row, number);
        if (decision.response != reply) {
            refuseIfClosed(row, decision);
            List<DecisionRow> all = ledger.of(row);
            decision.response = reply;
            decision.respondedBy = planner;
            decision.shipsHeld = CharterLedger.heldWithout(decision, all);
            if (decision.status != Status.ISSUED) {
                decision.status = reply == Reply.DECLINED ? Status.WITHDRAWN : Status.PLANNED;
            }
            ledger.issueDue(row);
            states.committed(row, commitments(all));
        }
        return decision.entry();
    }

    /** A refusal can be taken back until a version builds on it, so that one which leaves no feasible plan is no dead end. */
    private static void refuseIfClosed(CaseRow row, DecisionRow decision) {
        String subject = "Charter decision " + decision.number;
        if (decision.response == Reply.CONFIRMED) {
            throw ProblemException.conflict(subject + " is confirmed, and so a commitment.");
        }
        if (decision.response == Reply.DECLINED && decision.version != row.versionInForce) {
            throw ProblemException.conflict(
                    subject + " was declined, and version " + row.versionInForce + " has taken its place.");
        }
        if (decision.response == null && decision.status == Status.WITHDRAWN) {
            throw ProblemException.conflict(subject + " was withdrawn by a later version.");
        }
    }

    private static List<CharterCommitment> commitments(List<DecisionRow> all) {
        List<CharterCommitment> commitments = new ArrayList<>(Commitments.ofConfirmed(all.stream()
                .filter(row -> row.counts() && row.response == Reply.CONFIRMED)
                .map(DecisionRow::decision)
                .toList()));
        all.stream()
                .filter(row -> row.response == Reply.DECLINED)
                .forEach(row -> commitments.add(Commitments.ofDeclined(row.decision(), row.shipsHeld, row.periodEnd)));
        return commitments;
    }
}
