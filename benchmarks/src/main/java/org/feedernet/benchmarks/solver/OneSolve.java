package org.feedernet.benchmarks.solver;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.feedernet.files.json.Json;
import org.feedernet.model.routing.RoutingSolution;
import org.feedernet.solver.Algorithm;
import org.feedernet.solver.SolveOptions;
import org.feedernet.solver.design.DesignSolver;
import org.feedernet.solver.routing.RoutingSolver;

/** One solve by a built-in solver, in a cold JVM: {@code SOLVER [KEY=VALUE…] INSTANCE SECONDS SEED THREADS}. */
public final class OneSolve {
    static final List<String> SOLVERS = List.of("ours", "ans", "jsprit");

    private OneSolve() {}

    public static void main(String[] arguments) {
        String solver = arguments[0];
        int first = arguments.length - 4;
        Map<String, String> overrides = Arrays.stream(arguments, 1, first)
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
        Instance instance = Instance.read(Path.of(arguments[first]), overrides);
        double seconds = Double.parseDouble(arguments[first + 1]);
        SolveOptions options = SolveOptions.timed(Duration.ofNanos(Math.round(seconds * 1e9)))
                .withSeed(Long.parseLong(arguments[first + 2]))
                .withThreads(Integer.parseInt(arguments[first + 3]))
                .withAlgorithm(solver.equals("ans") ? Algorithm.ANS : Algorithm.DEFAULT);
        Object answer;
        if (instance instanceof Instance.Routing routing) {
            long startNanos = System.nanoTime();
            RoutingSolution solution = solver.equals("jsprit")
                    ? JspritPeer.solve(routing.problem(), seconds, options)
                    : RoutingSolver.solve(routing.problem(), options);
            double solveSeconds = (System.nanoTime() - startNanos) / 1e9;
            answer = Map.of(
                    "solveSeconds",
                    solveSeconds,
                    "routes",
                    routing.file().numbered(solution).routes());
        } else {
            answer = DesignSolver.solve(((Instance.Network) instance).problem(), List.of(), options);
        }
        System.out.writeBytes(Json.write(answer).getBytes(StandardCharsets.UTF_8));
        System.out.flush();
        // jsprit's worker threads would keep the JVM alive.
        System.exit(0);
    }
}
