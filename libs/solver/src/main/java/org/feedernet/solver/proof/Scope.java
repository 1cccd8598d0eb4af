package org.feedernet.solver.proof;

import java.util.Optional;
import org.feedernet.model.cases.Case;
import org.feedernet.model.costing.Evaluator;
import org.feedernet.model.costing.Tariffs;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.settings.Settings;

/** The features of a case that rule out a proof, or even a bound. Each is named as a note would name it. */
final class Scope {
    private Scope() {}

    static Optional<String> withoutBound(DesignProblem problem, Tariffs tariffs) {
        if (tariffs.hubs().open()) {
            return Optional.of("the choice of a second hub (second_hub_candidates)");
        }
        if (tariffs.carbonDependsOnRotation()) {
            return Optional.of("the EU's rule on voyages through a listed transshipment port");
        }
        if (tariffs.pricesOverflow()) {
            return Optional.of("cargo that may be left behind (overflow_usd_per_teu)");
        }
        // The shuttle would depend on what is declined.
        if (tariffs.hubs().second().isPresent()
                && !problem.feederCase().freightRates().isEmpty()) {
            return Optional.of("cargo that may be declined (freight-rates) together with a second hub");
        }
        return Optional.empty();
    }

    /** A proof takes each terminal to be called once, with all its cargo, on a service with one hub call. */
    static Optional<String> withoutProof(DesignProblem problem, Evaluator evaluator) {
        Case feederCase = problem.feederCase();
        if (!feederCase.freightRates().isEmpty()) {
            return Optional.of("cargo that may be declined (freight-rates)");
        }
        if (feederCase.get(Settings.MAX_HUB_CALLS) > 1) {
            return Optional.of("further hub calls (max_hub_calls)");
        }
        Tariffs tariffs = evaluator.tariffs();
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
