package org.feedernet.model.costing;

import java.util.List;
import org.feedernet.model.design.Design;

/** A design's figures, which mean little unless it breaks no rule. */
public record Evaluation(Design design, List<Violation> violations) {
    public boolean feasible() {
        return violations.isEmpty();
    }
}
