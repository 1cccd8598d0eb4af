package org.feedernet.network.versions;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.feedernet.messaging.events.VersionChanged;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.fleet.CharterDecision;
import org.feedernet.model.plan.Period;
import org.feedernet.model.plan.Plan;
import org.feedernet.network.books.CaseBooks;
import org.feedernet.network.cases.CaseRow;
import org.feedernet.network.rules.PlanComparison;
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
                periods(network.plan(), before),
                decisions);
    }

    /** Each period of the plan against the other's period in which it starts, whose cost is scaled to as many weeks. */
    private static List<VersionDiff.PeriodDiff> periods(Plan plan, Plan against) {
        return plan.periods().stream()
                .map(period -> {
                    Optional<Period> other = against.periodOn(period.start());
                    List<Rotation> now = period.design().rotations();
                    List<Rotation> before =
                            other.map(old -> old.design().rotations()).orElse(List.of());
                    List<Rotation> added = PlanComparison.without(now, before);
                    Map<String, Integer> ships = new LinkedHashMap<>();
                    now.forEach(rotation -> ships.merge(
                            rotation.shipType(), Objects.requireNonNullElse(rotation.ships(), 0), Integer::sum));
                    before.forEach(rotation -> ships.merge(
                            rotation.shipType(), -Objects.requireNonNullElse(rotation.ships(), 0), Integer::sum));
                    ships.values().removeIf(change -> change == 0);
                    double costUsd = period.design().totalCostUsd();
                    return new VersionDiff.PeriodDiff(
                            period.start(),
                            period.weeks(),
                            costUsd,
                            other.map(old -> costUsd
                                            - old.design().totalCostUsd() * ((double) period.weeks() / old.weeks()))
                                    .orElse(null),
                            added,
                            PlanComparison.without(before, now),
                            now.size() - added.size(),
                            ships);
                })
                .toList();
    }
}
