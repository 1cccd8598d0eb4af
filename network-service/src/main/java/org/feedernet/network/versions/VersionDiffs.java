package org.feedernet.network.versions;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import org.feedernet.messaging.events.VersionChanged;
import org.feedernet.model.fleet.CharterDecision;
import org.feedernet.model.plan.Plan;
import org.feedernet.network.cases.CaseRow;
import org.jspecify.annotations.Nullable;

/** Compares two versions of a case. */
@ApplicationScoped
class VersionDiffs {
    private final Versions versions;
    private final CaseBooks books;

    VersionDiffs(Versions versions, CaseBooks books) {
        this.versions = versions;
        this.books = books;
    }

    /** Without another version named, against the one it was planned to replace; a first version against the current services, or nothing. */
    VersionDiff between(CaseRow row, int number, @Nullable Integer against) {
        VersionRow version = versions.require(row, number);
        Optional<VersionRow> other = against == null
                ? versions.find(row, version.madeFrom().baseVersion()).filter(base -> number > 0)
                : Optional.of(versions.require(row, against));
        Plan before = other.map(versions::plan).orElse(new Plan(0, List.of(), List.of()));
        PlannedNetwork network = versions.network(version);
        List<CharterDecision> decisions = version.status == VersionChanged.Status.PROPOSED
                ? books.read(row).calledForByProposal()
                : List.of();
        return new VersionDiff(
                number,
                other.map(found -> found.number).orElse(0),
                version.totalCostUsd - before.totalCostUsd(),
                PeriodDiffs.between(network.plan(), before),
                decisions);
    }
}
