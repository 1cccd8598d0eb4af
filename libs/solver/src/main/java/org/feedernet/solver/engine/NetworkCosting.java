package org.feedernet.solver.engine;

import java.util.List;
import org.feedernet.model.costing.Evaluation;
import org.feedernet.model.costing.SampledWeeks;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.Rotation;

/** Costs networks over the sampled weeks of one problem. */
public interface NetworkCosting {
    /** The mean over the weeks, and the rules that the network breaks. */
    Evaluation evaluate(List<Rotation> network);

    SampledWeeks byWeek(List<Rotation> network);

    /**
     * The same figures as a planner is shown them, which may take longer to work out.
     *
     * @param names one for each service of the evaluation
     */
    Design describe(List<Rotation> network, List<String> names);
}
