package org.feedernet.solver.engine;

import java.util.List;
import org.feedernet.model.cases.Case;
import org.feedernet.model.costing.Evaluation;
import org.feedernet.model.costing.Evaluator;
import org.feedernet.model.costing.SampledWeeks;
import org.feedernet.model.costing.Tariffs;
import org.feedernet.model.demand.Demand;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.design.Rotation;
import org.feedernet.solver.SolveOptions;
import org.feedernet.solver.design.DesignSolver;
import org.jspecify.annotations.Nullable;

/** The engine for cargo to and from a hub. */
final class HubEngine implements Engine {
    private static final int STEPS_PER_TERMINAL = 40;

    private final Case feederCase;
    private @Nullable Tariffs tariffs;

    HubEngine(Case feederCase) {
        this.feederCase = feederCase;
    }

    @Override
    public Design design(DesignProblem problem, List<Rotation> start, SolveOptions options) {
        return DesignSolver.solve(problem, start, options);
    }

    @Override
    public long usualSteps(DesignProblem problem) {
        return (long) STEPS_PER_TERMINAL * problem.demand().weekly().size();
    }

    @Override
    public NetworkCosting costing(DesignProblem problem, Demand usual) {
        Evaluator evaluator = new Evaluator(problem, tariffs());
        return new NetworkCosting() {
            @Override
            public Evaluation evaluate(List<Rotation> network) {
                return evaluator.evaluate(network);
            }

            @Override
            public SampledWeeks byWeek(List<Rotation> network) {
                return evaluator.byWeek(network);
            }

            @Override
            public Design describe(List<Rotation> network, List<String> names) {
                return evaluate(network).design().named(names);
            }
        };
    }

    /** A design resolves its own, so these wait until something is costed. */
    private synchronized Tariffs tariffs() {
        if (tariffs == null) {
            tariffs = new Tariffs(feederCase);
        }
        return tariffs;
    }
}
