package org.feedernet.lanes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.feedernet.model.costing.Evaluation;
import org.feedernet.model.costing.LaneTariffs;
import org.feedernet.model.costing.SampledWeeks;
import org.feedernet.model.costing.Violation;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.lanes.LaneEvaluation;
import org.feedernet.model.lanes.LaneEvaluator;
import org.feedernet.model.lanes.LaneNetwork;
import org.feedernet.model.lanes.LaneRotation;
import org.feedernet.model.lanes.SampledLanes;
import org.feedernet.model.settings.Settings;
import org.feedernet.solver.Budget;
import org.feedernet.solver.SolveOptions;
import org.feedernet.solver.engine.NetworkCosting;

/** Costs networks with lanes over a problem's sampled weeks. A service that cannot sail keeps its ships and takes no cargo. */
final class LaneCosting implements NetworkCosting {
    private final DesignProblem problem;
    private final LaneTariffs tariffs;
    private final Routings routings;
    private final SampledLanes weeks;
    private final Map<List<Rotation>, Sailed> sailed = new HashMap<>();

    /** @param able the indices of the planned services that can sail */
    private record Sailed(LaneNetwork planned, List<Integer> able, Evaluation evaluation, SampledWeeks byWeek) {}

    LaneCosting(DesignProblem problem, Routings routings) {
        this.problem = problem;
        tariffs = routings.tariffs();
        this.routings = routings;
        weeks = new SampledLanes(problem, tariffs);
    }

    @Override
    public Evaluation evaluate(List<Rotation> network) {
        return sailed.computeIfAbsent(network, this::sail).evaluation();
    }

    @Override
    public SampledWeeks byWeek(List<Rotation> network) {
        return sailed.computeIfAbsent(network, this::sail).byWeek();
    }

    /** With the best paths for the mean week, the prices of its slots, and the reasons for what it leaves. */
    @Override
    public Design describe(List<Rotation> network, List<String> names) {
        Sailed all = sailed.computeIfAbsent(network, this::sail);
        Design mean = all.evaluation().design().named(names);
        if (all.able().size() < names.size()) {
            return mean;
        }
        Budget unlimited = Budget.of(SolveOptions.counted(1));
        CargoRouter router = new CargoRouter(weeks.evaluator().problem());
        LaneEvaluation meanWeek = router.finish(
                router.fitted(all.planned().services(), unlimited),
                new ArrayList<>(names),
                unlimited,
                List.of(),
                unlimited);
        return SampledLanes.shown(mean, meanWeek.design().asDesign());
    }

    private Sailed sail(List<Rotation> network) {
        List<LaneRotation> given = network.stream().map(LaneRotation::of).toList();
        LaneEvaluator evaluator = weeks.evaluator();
        List<Violation> violations = new ArrayList<>(evaluator.form(given));
        Set<Integer> illFormed = violations.stream().map(Violation::service).collect(Collectors.toSet());
        List<Integer> numbers = IntStream.rangeClosed(1, given.size())
                .filter(number -> !illFormed.contains(number))
                .boxed()
                .toList();
        List<LaneRotation> services = numbers.stream()
                .map(number -> Routings.byQuickestWays(tariffs, given.get(number - 1)))
                .toList();
        List<Integer> able = IntStream.range(0, services.size())
                .filter(i -> evaluator.canSail(services.get(i)))
                .boxed()
                .toList();
        LaneNetwork planned =
                Routings.renumbered(routings.of(able.stream().map(services::get).toList()), able, services);
        for (Violation fault : evaluator.withoutCargo(planned.services()).violations()) {
            Integer service = fault.service();
            violations.add(
                    new Violation(fault.rule(), service == null ? null : numbers.get(service - 1), fault.message()));
        }
        SampledLanes.Outcome outcome = weeks.sail(routings.allocation(planned));
        Design design = outcome.design();
        double changeUsd = problem.feederCase().get(Settings.CHANGE_COST_USD)
                * problem.networksBefore().stream()
                        .mapToInt(before -> Rotation.started(before, design.rotations()))
                        .sum();
        Design whole = design.recosted(design.costs().withChange(changeUsd).plus(problem.settled()), design.fleet());
        return new Sailed(planned, able, new Evaluation(whole, List.copyOf(violations)), outcome.byWeek());
    }
}
