package org.feedernet.solver.study;

import java.util.Map;
import java.util.OptionalDouble;
import org.feedernet.model.routing.RoutingSolution;
import org.jspecify.annotations.Nullable;

/**
 * The result of a run. A feasible one has a cost and its {@code network}, or else its {@code routing}.
 *
 * @param cause why there is no feasible result
 */
public record StudyRow(
        int number,
        Map<String, String> settings,
        boolean feasible,
        @Nullable String cause,
        @Nullable Double totalCostUsd,
        double solveSeconds,
        @Nullable NetworkFigures network,
        @Nullable RoutingSolution routing) {
    /** A run without a result. */
    public static StudyRow failed(StudyRun run, String cause, double seconds) {
        return new StudyRow(run.number(), run.settings(), false, cause, null, seconds, null, null);
    }

    /** This result for another run with the same key. */
    public StudyRow forRun(StudyRun twin) {
        return twin.number() == number
                ? this
                : new StudyRow(twin.number(), twin.settings(), feasible, cause, totalCostUsd, 0, network, routing);
    }

    /** What runs are ranked by: USD for a network, the problem's own unit for routes. */
    OptionalDouble cost() {
        if (totalCostUsd != null) {
            return OptionalDouble.of(totalCostUsd);
        }
        return routing == null ? OptionalDouble.empty() : OptionalDouble.of(routing.cost());
    }
}
