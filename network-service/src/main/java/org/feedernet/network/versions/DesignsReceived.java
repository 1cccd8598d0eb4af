package org.feedernet.network.versions;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.stream.IntStream;
import org.feedernet.files.json.Json;
import org.feedernet.messaging.EventHandler;
import org.feedernet.messaging.events.NetworkDesigned;
import org.feedernet.messaging.events.NetworkDesigned.Outcome;
import org.feedernet.messaging.events.Provenance;
import org.feedernet.messaging.events.VersionChanged;
import org.feedernet.model.plan.Plan;
import org.feedernet.model.settings.Approval;
import org.feedernet.network.cases.Answer;
import org.feedernet.network.cases.CaseRow;
import org.feedernet.network.cases.Cases;

/** Turns the optimizer's answers into versions, where they are still current and say something new. */
@ApplicationScoped
class DesignsReceived implements EventHandler<NetworkDesigned> {
    private static final String AUTOMATIC = "automatic";
    private static final double CENT = 0.01;

    private final Cases cases;
    private final Versions versions;
    private final Approvals approvals;
    private final Timer latency;

    DesignsReceived(Cases cases, Versions versions, Approvals approvals, MeterRegistry meters) {
        this.cases = cases;
        this.versions = versions;
        this.approvals = approvals;
        this.latency = Timer.builder("feedernet.demand.to.version")
                .description("From an acknowledged change of demand to the stored version")
                .serviceLevelObjectives(IntStream.of(1, 2, 5, 10, 15, 30, 60, 120, 300, 900)
                        .mapToObj(Duration::ofSeconds)
                        .toArray(Duration[]::new))
                .register(meters);
    }

    @Override
    public Class<NetworkDesigned> type() {
        return NetworkDesigned.class;
    }

    @Override
    public void handle(NetworkDesigned answer) {
        CaseRow row = cases.lock(answer.caseId());
        Provenance provenance = answer.provenance();
        Plan plan = answer.plan();
        // Whatever outdates an answer also reaches the optimizer, which then answers again.
        boolean overtaken = provenance.caseRevision() != row.revision
                || provenance.baseVersion() != row.versionInForce
                || row.answer()
                        .filter(last -> last.forecastNumber() > provenance.forecastNumber())
                        .isPresent();
        if (overtaken
                || (plan != null && approvals.outdated(row, plan, provenance).isPresent())) {
            return;
        }
        Outcome outcome = answer.outcome();
        String reason = answer.explanation().reason();
        if (plan != null) {
            Optional<String> known = receive(row, plan, answer);
            if (known.isPresent()) {
                outcome = row.proposal > 0 ? Outcome.PROPOSED : Outcome.KEPT;
                reason = known.get();
            }
        } else if (outcome == Outcome.KEPT) {
            approvals.dropProposal(row);
        }
        row.lastAnswer = Json.write(new Answer(
                outcome, reason, provenance.forecastNumber(), row.revision, provenance.planningDate(), Instant.now()));
    }

    /** Stores the plan as a version, or says why it needs none. */
    private Optional<String> receive(CaseRow row, Plan plan, NetworkDesigned answer) {
        boolean automatic = row.approval == Approval.AUTOMATIC;
        if (versions.find(row, row.versionInForce)
                .filter(inForce ->
                        repeats(inForce, plan) && Math.abs(inForce.totalCostUsd - plan.totalCostUsd()) < CENT)
                .isPresent()) {
            approvals.dropProposal(row);
            return Optional.of("The new plan is the one in force.");
        }
        Optional<VersionRow> repeated = versions.find(row, row.lastVersion)
                .filter(last -> !automatic
                        && last.number != row.versionInForce
                        && last.status != VersionChanged.Status.SUPERSEDED)
                .filter(last -> repeats(last, plan)
                        && approvals
                                .outdated(row, versions.plan(last), last.madeFrom())
                                .isEmpty())
                .filter(last -> last.madeFrom().caseRevision() == row.revision
                        && (last.number != row.proposal || Math.abs(last.totalCostUsd - plan.totalCostUsd()) < CENT));
        if (repeated.isPresent()) {
            return Optional.of("The new plan is that of version " + repeated.get().number
                    + (row.proposal > 0 ? ", which waits for approval." : ", which was rejected."));
        }
        approvals.dropProposal(row);
        VersionRow version = versions.add(row, plan, answer.explanation(), answer.provenance());
        if (automatic) {
            approvals.putInForce(row, version, AUTOMATIC);
        } else {
            approvals.propose(row, version);
        }
        if (row.answer()
                .filter(last -> last.forecastNumber() == answer.provenance().forecastNumber())
                .isEmpty()) {
            latency.record(
                    Duration.between(answer.causedAt(), version.createdAt).abs());
        }
        return Optional.empty();
    }

    private boolean repeats(VersionRow version, Plan plan) {
        return PlanComparison.sameNetworks(versions.plan(version), plan);
    }
}
