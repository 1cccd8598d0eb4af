package org.feedernet.solver.study;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.Spelling;
import org.feedernet.model.routing.RoutingProblem;
import org.feedernet.model.routing.RoutingSolution;
import org.feedernet.solver.SolveOptions;
import org.feedernet.solver.routing.RoutingSolver;

/** A routing problem, built anew for each run's settings. */
record RoutingSubject(
        List<String> valid,
        Function<Map<String, String>, RoutingProblem> problem,
        UnaryOperator<RoutingSolution> numbered)
        implements Subject {
    @Override
    public String settingNamed(String name) {
        return Spelling.match(name, valid)
                .orElseThrow(() -> new InvalidInputException(Spelling.unknown("setting", name, valid)
                        + " (valid settings: " + String.join(", ", valid) + ")"));
    }

    @Override
    public String key(Map<String, String> settings) {
        // Building the problem is what checks the values.
        Objects.requireNonNull(problem.apply(settings));
        return new TreeMap<>(settings).toString();
    }

    @Override
    public StudyRow solve(StudyRun run, SolveOptions options) {
        long begun = System.nanoTime();
        RoutingSolution solution = RoutingSolver.solve(problem.apply(run.settings()), options);
        return new StudyRow(
                run.number(),
                run.settings(),
                true,
                null,
                null,
                Study.secondsSince(begun),
                null,
                numbered.apply(solution));
    }

    @Override
    public boolean solvesSideBySide() {
        return false;
    }
}
