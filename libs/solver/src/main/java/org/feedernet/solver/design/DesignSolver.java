package org.feedernet.solver.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.feedernet.model.InfeasibleException;
import org.feedernet.model.costing.Violation;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.design.Rotation;
import org.feedernet.solver.Budget;
import org.feedernet.solver.SolveOptions;
import org.feedernet.solver.tables.DesignTables;
import org.feedernet.solver.tables.Incumbent;

/** Finds the cheapest design of a problem. */
public final class DesignSolver {
    private DesignSolver() {}

    /** One direct service for each terminal. */
    public static Design solve(DesignProblem problem, List<Rotation> start, SolveOptions options) {
        Budget budget = Budget.of(options);
        DesignTables tables = new DesignTables(problem);
        Incumbent incumbent = new Incumbent(tables.evaluator());
        List<Rotation> rotations = new ArrayList<>(tables.locked());
        for (int node = 1; node <= tables.terminals(); node++) {
            int call = node;
            IntStream.range(0, tables.ships().size())
                    .boxed()
                    .sorted(Comparator.comparingDouble(type -> tables.ships().get(type).capacityTeu()))
                    .map(type -> tables.rotation(type, call))
                    .filter(rotation -> tables.evaluator().check(rotation).isEmpty())
                    .findFirst()
                    .ifPresent(rotations::add);
        }
        incumbent.offer(start);
        incumbent.offer(rotations);
        return incumbent
                .result(budget.elapsedSeconds())
                .orElseThrow(() -> new InfeasibleException(tables.evaluator().evaluate(rotations).violations().stream()
                        .map(Violation::toString)
                        .toList()));
    }
}
