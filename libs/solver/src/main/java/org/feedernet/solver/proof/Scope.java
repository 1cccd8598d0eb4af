package org.feedernet.solver.proof;

import java.util.Optional;
import org.feedernet.model.cases.Case;
import org.feedernet.model.costing.Evaluator;
import org.feedernet.model.costing.Tariffs;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.settings.Settings;

/** The proof takes each terminal to be called once, with all its cargo, on a service with one hub call. */
final class Scope {
    private Scope() {}

    /** A feature in use that allows designs of another form. */
    static Optional<String> uncoveredFeature(DesignProblem problem, Evaluator evaluator) {
        Case feederCase = problem.feederCase();
        if (!feederCase.freightRates().isEmpty()) {
            return Optional.of("cargo that may be declined (freight-rates)");
        }
        if (feederCase.get(Settings.MAX_HUB_CALLS) > 1) {
            return Optional.of("further hub calls (max_hub_calls)");
        }
        Tariffs tariffs = evaluator.tariffs();
        if (tariffs.carbonDependsOnRotation()) {
            return Optional.of("the EU's rule on voyages through a listed transshipment port");
        }
        if (tariffs.hubs().open()) {
            return Optional.of("the choice of a second hub (second_hub_candidates)");
        }
        boolean split = switch (feederCase.get(Settings.SPLIT_CARGO)) {
            case NEVER -> false;
            case ALLOWED -> true;
            case WHEN_NEEDED ->
                tariffs.terminals().stream()
                        .anyMatch(name -> !tariffs.hubs().isHub(name) && evaluator.needsSplit(name));
        };
        return split ? Optional.of("terminals called more than once (split_cargo)") : Optional.empty();
    }
}
