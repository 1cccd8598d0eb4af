package org.feedernet.solver.engine;

import java.util.List;
import java.util.ServiceLoader;
import org.feedernet.model.cases.Case;
import org.feedernet.model.demand.Demand;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.design.Rotation;
import org.feedernet.solver.SolveOptions;

/** Designs and costs the networks of one case, whether its cargo goes through a hub or on lanes. */
public interface Engine {
    /** Makes the engine for lanes. The module {@code feedernet-lanes} provides it as a service. */
    interface ForLanes {
        Engine of(Case feederCase);
    }

    /** @param feederCase with all its distances */
    static Engine of(Case feederCase) {
        return feederCase.hasLanes()
                ? ServiceLoader.load(ForLanes.class, Engine.class.getClassLoader())
                        .findFirst()
                        .or(() -> ServiceLoader.load(ForLanes.class).findFirst())
                        .orElseThrow(() ->
                                new IllegalStateException("a case with lanes needs feedernet-lanes on the class path"))
                        .of(feederCase)
                : new HubEngine(feederCase);
    }

    /**
     * The best design found within the limits, or by the time the solve is cancelled.
     *
     * @param problem of this engine's case, whose change cost may differ
     * @param start a network to begin from, or none. It need not fit the problem
     * @throws InfeasibleException if cargo that must be carried cannot be
     */
    Design design(DesignProblem problem, List<Rotation> start, SolveOptions options);

    /** The search steps in which it finds what to change in a network that is nearly right. */
    long usualSteps(DesignProblem problem);

    /**
     * Sails given networks through the problem's weeks.
     *
     * @param usual the week for which the paths of lanes are chosen; problems that share it share that work
     */
    NetworkCosting costing(DesignProblem problem, Demand usual);
}
