package org.feedernet.network.versions;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.feedernet.http.ProblemException;
import org.feedernet.messaging.Outbox;
import org.feedernet.messaging.events.NetworkInForce;
import org.feedernet.messaging.events.Provenance;
import org.feedernet.messaging.events.VersionChanged;
import org.feedernet.messaging.events.VersionChanged.Status;
import org.feedernet.model.plan.Plan;
import org.feedernet.model.settings.Settings;
import org.feedernet.network.cases.CaseRow;
import org.feedernet.network.cases.Cases;
import org.feedernet.network.cases.PlanningStates;
import org.feedernet.network.charter.CharterLedger;

/** Every change of a version's status, with the events and charter decisions that follow from it. */
@ApplicationScoped
class Approvals {
    private final Cases cases;
    private final Versions versions;
    private final CharterLedger ledger;
    private final PlanningStates states;
    private final Outbox outbox;

    Approvals(Cases cases, Versions versions, CharterLedger ledger, PlanningStates states, Outbox outbox) {
        this.cases = cases;
        this.versions = versions;
        this.ledger = ledger;
        this.states = states;
        this.outbox = outbox;
    }

    @Transactional
    Version approve(String caseId, int number, String planner) {
        CaseRow row = cases.lock(caseId);
        VersionRow version = proposal(row, number);
        Optional<String> outdated = outdated(row, versions.plan(version), version.madeFrom());
        if (outdated.isPresent()) {
            throw ProblemException.conflict(
                    "Version " + number + " is out of date: " + outdated.get() + ". A new plan is on its way.");
        }
        putInForce(row, version, planner);
        return versions.whole(version);
    }

    @Transactional
    Version reject(String caseId, int number, String planner) {
        CaseRow row = cases.lock(caseId);
        VersionRow version = proposal(row, number);
        decide(row, version, Status.REJECTED, planner);
        return versions.whole(version);
    }

    /** Why a plan can't take force any more, if it can't. */
    Optional<String> outdated(CaseRow row, Plan plan, Provenance provenance) {
        if (provenance.stateSequence() < row.commitmentsSequence) {
            return Optional.of("a charter has since been confirmed or declined");
        }
        if (!plan.periods().get(plan.periods().size() - 1).end().isAfter(row.planningDate)) {
            return Optional.of("its last period has ended");
        }
        return versions.find(row, row.versionInForce).stream()
                .flatMap(inForce -> versions.plan(inForce).periods().stream())
                .filter(period -> period.end().isAfter(provenance.planningDate())
                        && !period.end().isAfter(row.planningDate))
                .filter(ended -> plan.periodOn(ended.start())
                        .filter(period -> !PlanComparison.sameNetwork(period, ended))
                        .isPresent())
                .map(ended -> "it changes the period from " + ended.start() + ", which has since ended")
                .findFirst();
    }

    void propose(CaseRow row, VersionRow version) {
        row.proposal = version.number;
        change(version, Status.PROPOSED);
    }

    void dropProposal(CaseRow row) {
        versions.find(row, row.proposal).ifPresent(waiting -> change(waiting, Status.SUPERSEDED));
        row.proposal = 0;
    }

    void putInForce(CaseRow row, VersionRow version, String approver) {
        versions.find(row, row.versionInForce).ifPresent(old -> change(old, Status.SUPERSEDED));
        // The index that allows one version in force sees each statement, so the old one must be written first.
        versions.flush();
        row.versionInForce = version.number;
        PlannedNetwork network = versions.network(version);
        ledger.follow(row, version.number, network.plan(), network.feederCase().get(Settings.CHARTER_NOTICE_DAYS));
        decide(row, version, Status.IN_FORCE, approver);
        outbox.publish(new NetworkInForce(row.id, version.number, network.plan(), version.madeFrom()));
        states.planned(row, network.plan());
    }

    private VersionRow proposal(CaseRow row, int number) {
        VersionRow version = versions.require(row, number);
        if (version.status != Status.PROPOSED) {
            throw ProblemException.conflict("Version " + number + " is "
                    + Settings.label(version.status).replace('-', ' ')
                    + "; only a proposal can be approved or rejected.");
        }
        return version;
    }

    private void decide(CaseRow row, VersionRow version, Status status, String planner) {
        row.proposal = 0;
        version.decidedBy = planner;
        version.decidedAt = Instant.now().truncatedTo(ChronoUnit.MILLIS);
        change(version, status);
    }

    private void change(VersionRow version, Status status) {
        version.status = status;
        outbox.publish(new VersionChanged(
                version.caseId,
                version.number,
                status,
                version.totalCostUsd,
                version.why().reason()));
    }
}
