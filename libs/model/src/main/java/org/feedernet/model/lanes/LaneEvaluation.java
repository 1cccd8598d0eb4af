package org.feedernet.model.lanes;

import java.util.List;
import org.feedernet.model.costing.Violation;

/** A network's figures, which mean little unless it breaks no rule. One that is ill-formed is costed as if empty. */
public record LaneEvaluation(LaneDesign design, List<Violation> violations) {
    public boolean feasible() {
        return violations.isEmpty();
    }
}
