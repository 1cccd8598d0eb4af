package org.feedernet.solver.schedule;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.feedernet.model.cases.Case;
import org.feedernet.model.costing.Evaluation;
import org.feedernet.model.costing.SampledWeeks;
import org.feedernet.model.demand.Demand;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.settings.Settings;
import org.feedernet.solver.SolveOptions;
import org.feedernet.solver.engine.Engine;
import org.feedernet.solver.engine.NetworkCosting;

/**
 * An engine for plans, which compare too many networks to schedule each. A service that cannot keep its windows breaks a rule
 * here, and one that a search finds is varied until it can. A new network that lacks a berth is handed back to the search.
 */
public final class WindowedEngine implements Engine {
    private final Engine engine;
    private final Scheduler scheduler;
    private final Map<Case, Case> roomier = Collections.synchronizedMap(new IdentityHashMap<>());

    private WindowedEngine(Case feederCase) {
        engine = Engine.of(feederCase);
        scheduler = new Scheduler(feederCase);
    }

    /** The plain engine for a case without windows, berths or a buffer. */
    public static Engine of(Case feederCase) {
        return feederCase.isScheduled() ? new WindowedEngine(feederCase) : Engine.of(feederCase);
    }

    @Override
    public Design design(DesignProblem problem, List<Rotation> start, SolveOptions options) {
        DesignProblem timed = withConnections(problem);
        HandBack handBack = new HandBack(timed, engine, scheduler);
        Design found = handBack.varied(engine.design(timed, start, options), false);
        boolean sharesBerths =
                problem.feederCase().terminals().stream().anyMatch(terminal -> terminal.berths() != null);
        return sharesBerths && !Set.copyOf(found.rotations()).equals(Set.copyOf(start))
                ? handBack.berthed(found, options)
                : found;
    }

    /** Cargo that changes ship waits for the next sailing, which is half the frequency away on the mean. */
    private DesignProblem withConnections(DesignProblem problem) {
        return problem.feederCase().hasLanes()
                ? problem.withCase(roomier.computeIfAbsent(
                        problem.feederCase(),
                        line -> Surcharges.withLongerConnections(line, 12 * line.get(Settings.FREQUENCY_DAYS))))
                : problem;
    }

    @Override
    public long usualSteps(DesignProblem problem) {
        return engine.usualSteps(problem);
    }

    @Override
    public NetworkCosting costing(DesignProblem problem, Demand usual) {
        NetworkCosting plain = engine.costing(withConnections(problem), usual);
        return new NetworkCosting() {
            @Override
            public Evaluation evaluate(List<Rotation> network) {
                Evaluation evaluation = plain.evaluate(network);
                return new Evaluation(
                        evaluation.design(),
                        Stream.concat(
                                        evaluation.violations().stream(),
                                        scheduler.missesAlone(evaluation.design()).stream())
                                .toList());
            }

            @Override
            public SampledWeeks byWeek(List<Rotation> network) {
                return plain.byWeek(network);
            }

            @Override
            public Design describe(List<Rotation> network, List<String> names) {
                return plain.describe(network, names);
            }
        };
    }
}
