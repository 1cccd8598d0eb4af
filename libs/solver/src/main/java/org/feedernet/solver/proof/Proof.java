package org.feedernet.solver.proof;

import java.util.List;
import org.feedernet.model.design.Rotation;
import org.jspecify.annotations.Nullable;

/**
 * What is known for certain about a design problem.
 *
 * @param lowerBoundUsd no design costs less; null where nothing is claimed
 * @param rotations the optimum if {@code optimal}, else a feasible design met on the way, or null
 * @param notes why there is no proof
 */
@Deprecated
public record Proof(
        @Nullable Double lowerBoundUsd,
        boolean optimal,
        @Nullable List<Rotation> rotations,
        List<String> notes) {
    static Proof none(String note) {
        return new Proof(null, false, null, List.of(note));
    }
}
