package org.feedernet.lanes;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.feedernet.model.cases.Case;
import org.feedernet.model.costing.Evaluation;
import org.feedernet.model.costing.LaneTariffs;
import org.feedernet.model.costing.Tariffs;
import org.feedernet.model.demand.Demand;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.lanes.LaneDesign;
import org.feedernet.model.lanes.LaneProblem;
import org.feedernet.model.lanes.LaneRotation;
import org.feedernet.model.settings.Settings;
import org.feedernet.solver.SolveOptions;
import org.feedernet.solver.engine.Engine;
import org.feedernet.solver.engine.NetworkCosting;
import org.feedernet.solver.schedule.Scheduler;

/** The engine for lanes, as plans, studies and what-ifs use it. They decide calls and ships; speeds, ways and paths follow. */
public final class LaneEngine implements Engine {
    /** The service that {@link Engine#of} looks for. */
    public static final class Provider implements Engine.ForLanes {
        @Override
        public Engine of(Case feederCase) {
            return new LaneEngine();
        }
    }

    private final Map<List<?>, Routings> routings = new ConcurrentHashMap<>();

    private LaneEngine() {}

    @Override
    public long usualSteps(DesignProblem problem) {
        return Tuning.STEPS_PER_TERMINAL * problem.feederCase().terminals().size();
    }

    @Override
    public NetworkCosting costing(DesignProblem problem, Demand usual) {
        // The ports differ from one period to the next where ice classes hold only in winter.
        return new LaneCosting(
                problem,
                routings.computeIfAbsent(
                        List.of(usual, problem.fleet(), problem.feederCase().ports()),
                        key -> new Routings(LaneProblem.of(problem)
                                .with(problem.feederCase().lanesWith(usual)))));
    }

    @Override
    public Design design(DesignProblem problem, List<Rotation> start, SolveOptions options) {
        LaneTariffs tariffs = new LaneTariffs(problem.feederCase());
        LaneDesign found = LaneSolver.solve(
                searched(problem),
                start.stream()
                        .flatMap(service -> mended(tariffs, service).stream())
                        .toList(),
                options,
                progress -> {});
        if (start.isEmpty()
                && problem.simulatedWeeks().isEmpty()
                && problem.networksBefore().isEmpty()) {
            return found.asDesign();
        }
        KnownServices known = new KnownServices(
                Stream.concat(start.stream(), problem.networksBefore().stream().flatMap(List::stream))
                        .toList());
        List<Rotation> network = found.services().stream()
                .map(service -> known.written(LaneRotation.of(service)))
                .toList();
        NetworkCosting costing = costing(problem, problem.demand());
        Evaluation best = costing.evaluate(network);
        Scheduler scheduler = new Scheduler(problem.feederCase());
        Predicate<Evaluation> sailable = other ->
                other.feasible() && scheduler.missesAlone(other.design()).isEmpty();
        double slackUsd = Tuning.FAMILIAR_ORDER * Math.abs(best.design().totalCostUsd());
        for (boolean reorder : List.of(true, false)) {
            Evaluation familiar = costing.evaluate(network.stream()
                    .map(service -> known.closest(service, reorder))
                    .toList());
            if (sailable.test(familiar) && addedUsd(best, familiar) <= slackUsd) {
                best = familiar;
                break;
            }
        }
        if (!start.isEmpty()) {
            Evaluation kept = costing.evaluate(start);
            best = sailable.test(kept) && addedUsd(best, kept) <= 0 ? kept : best;
        }
        Design design = costing.describe(
                best.design().rotations(),
                best.design().services().stream()
                        .map(service -> Objects.requireNonNull(service.name()))
                        .toList());
        return design.solved(
                null,
                false,
                found.solveSeconds(),
                Stream.concat(found.notes().stream(), design.notes().stream())
                        .distinct()
                        .toList());
    }

    /** One week that stands for all the sampled ones. A service pays its change cost for each network that lacks it. */
    private static LaneProblem searched(DesignProblem problem) {
        Case feederCase = problem.feederCase();
        int changes = problem.networksBefore().size();
        Case priced = changes < 2
                ? feederCase
                : feederCase.withSettings(Map.of(
                        Settings.CHANGE_COST_USD.key(),
                        Long.toString(Math.min(
                                10_000_000_000L, Math.round(changes * feederCase.get(Settings.CHANGE_COST_USD))))));
        LaneProblem lanes = LaneProblem.of(new DesignProblem(
                priced, Headroom.added(problem), problem.days(), problem.fleet(), List.of(), List.of()));
        return changes == 0
                ? lanes
                : lanes.after(problem.networksBefore().stream()
                        .flatMap(List::stream)
                        .map(LaneRotation::of)
                        .toList());
    }

    /** A service without the calls that its ship can no longer make, so that the search need not invent it anew. */
    private static Optional<LaneRotation> mended(LaneTariffs tariffs, Rotation service) {
        Tariffs common = tariffs.common();
        if (!common.shipTypes().contains(service.shipType())) {
            return Optional.empty();
        }
        List<String> calls = new ArrayList<>();
        for (String call : LaneRotation.of(service).rotation()) {
            if (common.terminals().contains(call)
                    && common.call(common.ship(service.shipType()), call).barrier() == null
                    && (calls.isEmpty() || !calls.get(calls.size() - 1).equals(call))) {
                calls.add(call);
            }
        }
        if (calls.size() > 1 && calls.get(0).equals(calls.get(calls.size() - 1))) {
            calls.remove(calls.size() - 1);
        }
        return calls.size() < 2
                ? Optional.empty()
                : Optional.of(Routings.byQuickestWays(
                        tariffs, LaneRotation.of(service.shipType(), calls).withShips(service.ships())));
    }

    private static double addedUsd(Evaluation from, Evaluation to) {
        return to.design().totalCostUsd() - from.design().totalCostUsd();
    }
}
