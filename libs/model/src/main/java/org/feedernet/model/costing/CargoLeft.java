package org.feedernet.model.costing;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.design.DeclinedCargo;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.design.Overflow;
import org.feedernet.model.design.Service;
import org.feedernet.model.load.LoadLimit;
import org.feedernet.model.settings.Settings;
import org.feedernet.model.settings.SplitCargo;

/** Why a design leaves a terminal's cargo, and the setting that would change it. Safe for several threads. */
final class CargoLeft {
    private final Evaluator evaluator;
    private final DesignProblem problem;
    private final Barriers barriers;
    private final Map<String, Access> accesses = new ConcurrentHashMap<>();

    /**
     * What holds for a terminal whatever the design.
     *
     * @param toAny the barrier to any call
     * @param toAll the barrier to one call with all its cargo
     * @param callers the types that can call
     */
    private record Access(Optional<String> toAny, Optional<String> toAll, List<String> callers) {}

    CargoLeft(Evaluator evaluator, DesignProblem problem) {
        this.evaluator = evaluator;
        this.problem = problem;
        barriers = new Barriers(evaluator, problem);
    }

    /** @param deployed ships by type */
    DeclinedCargo explained(DeclinedCargo cargo, boolean called, Map<String, Integer> deployed) {
        String reason = limit(cargo.terminal(), called, deployed)
                .orElseGet(() -> "no limit is in the way, so it is left for what it pays. To have it carried, raise its"
                        + " rates or penalty_usd_per_teu in freight-rates, or delete its row there"
                        + (called && !maySplit()
                                ? "; with split_cargo allowed, a second service could take it."
                                : "."));
        return new DeclinedCargo(cargo.terminal(), cargo.importTeuPerWeek(), cargo.exportTeuPerWeek(), reason);
    }

    Overflow explained(Overflow cargo, List<Service> services, Map<String, Integer> deployed) {
        String room = services.stream()
                .filter(service -> service.calls().contains(cargo.terminal()) && service.overflowTeuPerWeek() > 0)
                .map(Service::bindingLimit)
                .map(limit -> limit == null || limit.equals(LoadLimit.SLOTS.label()) ? "room" : limit)
                .findFirst()
                .orElse("room");
        return cargo.because(limit(cargo.terminal(), cargo.called(), deployed)
                .orElse((cargo.called()
                                ? "the ships that call run out of " + room + " or time"
                                : "no service calls, though one could")
                        + ". To have more carried, raise overflow_usd_per_teu."));
    }

    private Optional<String> limit(String terminal, boolean called, Map<String, Integer> deployed) {
        if (evaluator.tariffs().hubs().isHub(terminal)) {
            return Optional.empty();
        }
        Access access = accesses.computeIfAbsent(terminal, this::access);
        Optional<String> barrier = !called && access.toAny().isPresent()
                ? access.toAny()
                : access.toAll().filter(toAll -> access.toAny().isEmpty() && !maySplit());
        boolean allInUse = !access.callers().isEmpty()
                && access.callers().stream()
                        .allMatch(type -> deployed.getOrDefault(type, 0)
                                >= evaluator.fleetCosts(type).terms().available());
        return barrier.isPresent() || !allInUse
                ? barrier
                : Optional.of(access.callers().stream()
                        .filter(deployed::containsKey)
                        .map(type -> deployed.get(type) + " " + type)
                        .collect(Collectors.joining(
                                ", ",
                                "every ship that could call is in use (",
                                "). Raise owned or charter_limit in ships.")));
    }

    private Access access(String terminal) {
        return new Access(
                barriers.at(terminal, Barriers.TOKEN_PART),
                barriers.at(terminal, 1),
                problem.feederCase().ships().stream()
                        .filter(ship -> barriers.direct(ship, terminal, Barriers.TOKEN_PART)
                                .isEmpty())
                        .map(ShipType::shipType)
                        .toList());
    }

    private boolean maySplit() {
        return problem.feederCase().get(Settings.SPLIT_CARGO) != SplitCargo.NEVER;
    }
}
