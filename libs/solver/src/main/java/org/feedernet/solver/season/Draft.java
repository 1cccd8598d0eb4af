package org.feedernet.solver.season;

import java.util.List;
import java.util.stream.Stream;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.design.Service;

/**
 * A period while it is planned. Its problem and design cover the weeks that lie ahead.
 *
 * @param frozen whether it is the network in force, left alone because it is under way or inside the freeze
 */
record Draft(Span span, DesignProblem problem, Design design, boolean frozen) {
    static double totalUsd(List<Draft> drafts) {
        return drafts.stream()
                .mapToDouble(draft -> draft.design().totalCostUsd())
                .sum();
    }

    /** The services that a planner decides on; a shuttle follows from the settings. */
    static List<Rotation> network(Design design) {
        return design.services().stream()
                .filter(service -> !service.shuttle())
                .map(Service::rotation)
                .toList();
    }

    List<Rotation> network() {
        return network(design);
    }

    Draft noted(String note) {
        List<String> notes =
                Stream.concat(design.notes().stream(), Stream.of(note)).toList();
        return new Draft(
                span,
                problem,
                design.solved(design.lowerBoundUsd(), design.optimal(), design.solveSeconds(), notes),
                frozen);
    }
}
