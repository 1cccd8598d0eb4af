package org.feedernet.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.feedernet.files.output.Grid;
import org.feedernet.files.routing.RoutingFile;
import org.feedernet.files.routing.RoutingReader;
import org.feedernet.model.InfeasibleException;
import org.feedernet.model.routing.RoutingCheck;
import org.feedernet.model.routing.RoutingProblem;
import org.feedernet.model.routing.RoutingSolution;
import org.feedernet.solver.SolveOptions;
import org.feedernet.solver.routing.RoutingSolver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The two routing problems. */
@Command(
        name = "route",
        description = "Route identical vehicles that deliver and pick up: a .vrpspd file, or a feeder routing folder.")
final class RouteCommand implements Callable<Integer> {
    private static final Duration DEFAULT_TIME = Duration.ofSeconds(10);

    @Spec
    private CommandSpec command;

    @Parameters(
            index = "0",
            paramLabel = "FILE|FOLDER",
            description = "A .vrpspd file, or a folder, zip or workbook with the tables settings, ports and distances.")
    private Path path;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Override a setting; repeatable. A file has capacity and duration_limit;"
                    + " a folder has capacity, speed_knots, deadline_hours, lateness_penalty and hard.")
    private Map<String, String> overrides = new LinkedHashMap<>();

    @Option(names = "--hard", description = "Forbid lateness instead of charging for it; the same as --set hard=true.")
    private boolean hard;

    @Mixin
    private SolverOptions solver;

    @Mixin
    private OutputOptions output;

    /** The JSON of a result: routes are in the file's own node numbers, without the depot. */
    public record Result(double cost, List<List<Integer>> routes, double solveSeconds) {}

    @Override
    public Integer call() {
        output.checkWithoutMap();
        SolveOptions options = solver.over(SolveOptions.timed(DEFAULT_TIME));
        RoutingFile file = RoutingReader.read(
                path, warning -> command.commandLine().getErr().println("warning: " + warning));
        if (hard) {
            overrides.put("hard", "true");
        }
        RoutingProblem problem = file.problem(overrides);
        long startNanos = System.nanoTime();
        RoutingSolution solution = solve(file, problem, options);
        double seconds = (System.nanoTime() - startNanos) / 1e9;
        Grid routes = routes(file, problem, solution);
        int count = solution.routes().size();
        output.write(
                new Result(solution.cost(), file.numbered(solution).routes(), seconds),
                List.of(routes),
                () -> String.format(
                        Locale.ROOT,
                        "%s: cost %,.2f on %d route%s, found in %.1f s\n\n%s",
                        file.name(),
                        solution.cost(),
                        count,
                        count == 1 ? "" : "s",
                        seconds,
                        routes.text()));
        return Feedernet.DONE;
    }

    /** The solver knows nodes only by index, so the causes of a failure are put in the file's terms. */
    private static RoutingSolution solve(RoutingFile file, RoutingProblem problem, SolveOptions options) {
        try {
            return RoutingSolver.solve(problem, options);
        } catch (InfeasibleException infeasible) {
            List<String> obstacles = file.obstacles(problem);
            throw obstacles.isEmpty() ? infeasible : new InfeasibleException(obstacles);
        }
    }

    private static Grid routes(RoutingFile file, RoutingProblem problem, RoutingSolution solution) {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (List<Integer> route : solution.routes()) {
            rows.add(Grid.row(
                    rows.size() + 1,
                    RoutingCheck.ofRoute(problem, route).cost(),
                    route.stream().mapToDouble(node -> problem.delivery()[node]).sum(),
                    route.stream().mapToDouble(node -> problem.pickup()[node]).sum(),
                    route.stream().map(file::label).toList()));
        }
        return new Grid("routes", List.of("route", "cost", "delivery", "pickup", "calls"), rows);
    }
}
