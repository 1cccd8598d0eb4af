package org.feedernet.solver.steady;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.feedernet.model.Tolerance;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Lane;
import org.feedernet.model.costing.LaneTariffs;
import org.feedernet.model.costing.Violation;
import org.feedernet.model.design.LaneCargo;
import org.feedernet.model.design.LaneResult;
import org.feedernet.model.design.PathResult;
import org.feedernet.model.lanes.LaneEvaluator;
import org.feedernet.model.lanes.LaneProblem;
import org.feedernet.model.lanes.LaneRotation;

/** Holds the ways and paths of a stored design with lanes against a later revision of its case. */
final class StoredPaths {
    private static final Set<Violation.Rule> BARRED =
            Set.of(Violation.Rule.FORM, Violation.Rule.LEG, Violation.Rule.DRAFT);

    private final Case feederCase;
    private final LaneEvaluator evaluator;

    StoredPaths(Case feederCase) {
        this.feederCase = feederCase;
        evaluator = new LaneEvaluator(LaneProblem.of(feederCase));
    }

    /** Why services that can sail on must have their ways or paths chosen anew, as a sentence. */
    Optional<String> objection(LaneCargo cargo) {
        if (!hasTheLanesOf(cargo)) {
            return Optional.of("The lanes have changed, so the cargo is routed anew.");
        }
        List<LaneRotation> services =
                cargo.services().stream().map(LaneRotation::of).toList();
        if (evaluator.withoutCargo(services).violations().stream().anyMatch(fault -> BARRED.contains(fault.rule()))) {
            return Optional.of("A way that the services take is closed to them, so they take another.");
        }
        return cargo.paths().stream().allMatch(this::isAllowed)
                ? Optional.empty()
                : Optional.of("Some cargo's paths are no longer allowed, so it is routed anew.");
    }

    /** Whether the same cargo now earns another revenue. */
    boolean isRepriced(LaneCargo cargo) {
        return hasTheLanesOf(cargo)
                && cargo.lanes().stream()
                        .anyMatch(lane -> Math.abs(lane.weeklyRevenueUsd()
                                        - lane.carriedTeuPerWeek()
                                                * Objects.requireNonNullElse(
                                                        feederCase
                                                                .lanes()
                                                                .get(lane.lane() - 1)
                                                                .revenueUsdPerTeu(),
                                                        0.0))
                                > 1);
    }

    private boolean hasTheLanesOf(LaneCargo cargo) {
        return cargo.lanes().stream()
                .map(LaneResult::key)
                .toList()
                .equals(feederCase.lanes().stream().map(Lane::key).toList());
    }

    /** In a case with berth windows, transit times are the scheduler's to judge. */
    private boolean isAllowed(PathResult path) {
        LaneTariffs tariffs = evaluator.tariffs();
        List<String> changes = path.terminals().subList(1, path.terminals().size() - 1);
        return changes.size() <= tariffs.maxTransshipments()
                && changes.stream().allMatch(terminal -> Double.isFinite(tariffs.transshipmentUsdPerTeu(terminal)))
                && (feederCase.isScheduled()
                        || !Tolerance.exceeds(
                                24 * path.transitDays(),
                                tariffs.maxTransitHours(feederCase.lanes().get(path.lane() - 1))));
    }
}
